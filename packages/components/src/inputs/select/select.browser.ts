// In a list of many, a plain click adds or takes away one choice. Left to the browser, it would drop the others.

export {};

/** Until the button is released: the list that was pressed, and the options that are then to be selected. */
let press: { list: HTMLSelectElement; chosen: Set<string>; scrollTop: number } | undefined;

function show(): void {
  if (!press) return;
  const { list, chosen, scrollTop } = press;
  const wrong = [...list.options].filter((option) => option.selected !== chosen.has(option.value));
  if (wrong.length === 0) return;
  for (const option of wrong) option.selected = !option.selected;
  // Browsers scroll to the first selected option.
  requestAnimationFrame(() => list.scrollTo({ top: scrollTop }));
  for (const type of ["input", "change"]) list.dispatchEvent(new Event(type, { bubbles: true }));
}

document.addEventListener("mousedown", (event) => {
  const { target } = event;
  if (!(target instanceof HTMLOptionElement) || event.button !== 0 || event.shiftKey) return;
  const list = target.closest<HTMLSelectElement>("select.wlx-list:enabled");
  if (!list) return;
  event.preventDefault();
  list.focus();
  const chosen = new Set([...list.selectedOptions].map(({ value }) => value));
  if (!chosen.delete(target.value)) chosen.add(target.value);
  press = { list, chosen, scrollTop: list.scrollTop };
  show();
});

// WebKit takes the least move of a pressed mouse for a drag, and selects the option under it alone, with no event.
document.addEventListener("mousemove", (event) => press && event.buttons > 0 && event.preventDefault(), true);
document.addEventListener(
  "mouseup",
  () => {
    press = undefined;
  },
  true,
);
