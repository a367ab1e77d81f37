// In a list of many, a plain click adds or takes away one choice. Left to the browser, it would drop the others.

export {};

function toggle(option: HTMLOptionElement, list: HTMLSelectElement): void {
  const { scrollTop } = list;
  option.selected = !option.selected;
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
  toggle(target, list);
});
