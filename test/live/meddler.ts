/**
 * In the browser: does to each section what other people's scripts do to a page, in the ways that `ways` gives that section.
 * An added node is an <ins>. A reworded text starts with "§", or is a <font> that remembers the `original`.
 */
export function meddle({ seed, ways }) {
  const pick = (choices) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return choices[seed % choices.length];
  };
  const translation = (text) =>
    Object.assign(document.createElement("font"), { original: text.data.replace(/^§+/, ""), textContent: "§" });
  const rewordings = [
    (text) => text.insertData(0, "§"),
    (text) => text.replaceWith(translation(text)),
    (text) => text.after(translation(text)) ?? text.remove(),
  ];
  const acts = {
    add(nodes) {
      pick(nodes)?.[pick(["before", "after"])](document.createElement("ins"));
    },
    reword(nodes) {
      const text = pick(nodes.filter((node) => node.nodeType === 3));
      if (text) pick(rewordings)(text);
    },
    move(nodes) {
      const row = pick(nodes.filter((node) => node.matches?.("li, tr, td, p, div, b, circle, input")));
      if (row) pick([...row.parentNode.childNodes])[pick(["before", "after"])](row);
    },
  };
  for (const [i, section] of document.querySelectorAll("section").entries()) {
    for (const way of [...ways[i % ways.length], ...ways[i % ways.length]]) {
      const nodes = [...section.querySelectorAll("*"), section]
        // An option's text can be its value.
        .filter((element) => !element.closest("textarea, select, font"))
        .flatMap((element) => [...element.childNodes]);
      acts[way](nodes);
    }
  }
}
