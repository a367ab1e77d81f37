// Opens a searching select's list, moves through it, and tells the server of a pick (`wlx-pick`) or of none (`wlx-leave`).

export {};

const FIELD = ".wlx-search [role=combobox]";

/** The field that has the focus, and what the user has done in it since the last pick. */
let state: { field: HTMLInputElement; isOpen: boolean; hasTyped?: boolean; key?: string | undefined } | undefined;

const boxOf = (inner: Element): Element => inner.closest(".wlx-search") as Element;
const optionsOf = (field: Element): HTMLElement[] => [...boxOf(field).querySelectorAll<HTMLElement>("[role=option]")];
const isMany = (field: Element): boolean => field.closest(".wlx-many") !== null;

function fieldOf({ target }: Event): HTMLInputElement | undefined {
  return target instanceof HTMLInputElement && target.matches(FIELD) ? target : undefined;
}

function tell(field: Element, type: string, detail?: string): void {
  boxOf(field).dispatchEvent(new CustomEvent(type, { detail }));
}

/** The option that Enter would pick: the one that the arrow keys are on, or else the best match. */
function activeOption(): HTMLElement | undefined {
  if (!state?.isOpen) return undefined;
  const { field, key, hasTyped } = state;
  const options = optionsOf(field);
  return (
    options.find(({ dataset }) => dataset.key === key) ?? (hasTyped && field.value.trim() ? options[0] : undefined)
  );
}

function show(): void {
  if (!state) return;
  const { field, isOpen } = state;
  const active = activeOption();
  field.setAttribute("aria-expanded", `${isOpen}`);
  for (const [at, option] of optionsOf(field).entries()) {
    if (option === active) option.id = `${field.id}-option-${at}`;
    else option.removeAttribute("id");
  }
  if (active) field.setAttribute("aria-activedescendant", active.id);
  else field.removeAttribute("aria-activedescendant");
}

function setState(next: NonNullable<typeof state>): void {
  state = next;
  show();
  activeOption()?.scrollIntoView({ block: "nearest" });
}

function pick(field: HTMLInputElement, key: string | undefined): void {
  tell(field, "wlx-pick", key);
  // Those who go through the list may want more from it. Those who type start again.
  const goesOn = isMany(field) && !state?.hasTyped;
  setState({ field, isOpen: goesOn, key: goesOn ? key : undefined });
  if (!isMany(field)) field.select();
}

function close(field: HTMLInputElement): void {
  tell(field, "wlx-leave");
  setState({ field, isOpen: false });
}

function onKey(event: KeyboardEvent): void {
  const field = fieldOf(event);
  if (!field || event.isComposing) return;
  if (state?.field !== field) state = { field, isOpen: false };
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const options = optionsOf(field);
  if (step) {
    const from = activeOption();
    const held = isMany(field) ? undefined : options.find((option) => option.matches("[aria-selected=true]"));
    const to = from
      ? options.at((options.indexOf(from) + step) % options.length)
      : (held ?? options.at(Math.min(step, 0)));
    setState({ ...state, isOpen: true, key: to?.dataset.key });
  } else if (event.key === "Enter" && state.isOpen) {
    if (state.key !== undefined || (state.hasTyped && field.value.trim())) pick(field, state.key);
    else close(field);
  } else if (event.key === "Escape" && state.isOpen) close(field);
  else if (event.key === "Backspace" && field.value === "" && !event.repeat) {
    [...boxOf(field).querySelectorAll("button")].at(-1)?.click();
    return;
  } else return;
  // A key that worked the list neither submits a form nor closes a dialog.
  event.preventDefault();
  event.stopPropagation();
}

document.addEventListener("keydown", onKey, true);

document.addEventListener("input", (event) => {
  const field = fieldOf(event);
  if (field === document.activeElement) setState({ field, isOpen: true, hasTyped: true });
  // Text that is put back after a reload would pass for the choice.
  else if (field) tell(field, "wlx-leave");
});

document.addEventListener("focusout", (event) => {
  const field = fieldOf(event);
  if (!field) return;
  close(field);
  state = undefined;
});

// The focus stays in the field while the pointer is in the list or on a chip.
document.addEventListener("mousedown", (event) => {
  if (!fieldOf(event) && (event.target as Element).closest?.(".wlx-search")) event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element)) return;
  const field = target.closest(".wlx-search")?.querySelector<HTMLInputElement>("[role=combobox]");
  if (!field || field.disabled) return;
  field.focus();
  const option = target.closest<HTMLElement>("[role=option]");
  if (option) pick(field, option.dataset.key);
  else if (!target.closest("button") && !(state?.field === field && state.isOpen)) {
    setState({ field, isOpen: true });
    field.select();
  }
});

document.addEventListener("wlx:update", () => {
  if (!state?.field.isConnected) state = undefined;
  show();
  // The choice's label is selected, so that typing replaces it.
  if (state && !state.hasTyped && !isMany(state.field) && state.field === document.activeElement) state.field.select();
});
