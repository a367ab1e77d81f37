// The server renders the suggestions. This script opens their list, moves through it, and copies a pick to the field.

export {};

/** The field whose list is open, and the text of the suggestion that the arrow keys are on. */
let open: HTMLInputElement | undefined;
let active: string | null | undefined;

function fieldOf(target: EventTarget | null): HTMLInputElement | undefined {
  return target instanceof HTMLInputElement && target.matches(".wlx-autocomplete > input") ? target : undefined;
}

function itemsOf(field: HTMLInputElement): HTMLElement[] {
  return [...(field.nextElementSibling as Element).children] as HTMLElement[];
}

function show(field: HTMLInputElement): void {
  const items = itemsOf(field);
  field.ariaExpanded = `${field === open && items.length > 0}`;
  field.removeAttribute("aria-activedescendant");
  for (const item of items) {
    const isActive = field === open && item.textContent === active;
    item.ariaSelected = `${isActive}`;
    item.removeAttribute("id");
    if (!isActive) continue;
    item.id = `${field.id}-active-${items.indexOf(item)}`;
    field.setAttribute("aria-activedescendant", item.id);
  }
}

function setOpen(field: HTMLInputElement, isOpen: boolean, at?: HTMLElement): void {
  open = isOpen ? field : undefined;
  active = at?.textContent;
  show(field);
  at?.scrollIntoView({ block: "nearest" });
}

function pick(field: HTMLInputElement, item: Element): void {
  field.value = item.textContent;
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  setOpen(field, false);
}

function onKey(event: KeyboardEvent): void {
  const field = fieldOf(event.target);
  if (!field || event.isComposing) return;
  const items = itemsOf(field);
  const at = field === open ? items.findIndex((item) => item.textContent === active) : -1;
  const item = items[at];
  if (event.key === "ArrowDown") setOpen(field, true, items[(at + 1) % items.length]);
  else if (event.key === "ArrowUp") setOpen(field, true, items.at(Math.max(at, 0) - 1));
  else if (event.key === "Enter" && item) pick(field, item);
  else if (event.key === "Escape" && field.ariaExpanded === "true") setOpen(field, false);
  else {
    if (event.key === "Enter") setOpen(field, false);
    return;
  }
  // A key that worked the list neither submits a form nor closes a dialog.
  event.preventDefault();
  event.stopPropagation();
}

document.addEventListener("keydown", onKey, true);

for (const type of ["input", "click", "focusout"]) {
  document.addEventListener(type, ({ target }) => {
    const field = fieldOf(target);
    if (field) setOpen(field, type !== "focusout" && field === document.activeElement);
  });
}

document.addEventListener("mousedown", (event) => {
  // The focus stays in the field while the pointer is in the list.
  if (open?.nextElementSibling?.contains(event.target as Node)) event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  if (open && itemsOf(open).includes(target as HTMLElement)) pick(open, target as Element);
});

document.addEventListener("wlx:update", () => {
  if (open?.isConnected) show(open);
  else open = undefined;
});
