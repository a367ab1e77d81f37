// Hears what users do to bound controls, and has it sent.
import { EDITED } from "../protocol/index.js";
import { allBindings, bindings, edited, settle, unsettled } from "./bindings.js";
import { type Control, readControl, writeControl } from "./controls.js";
import { hearFirst, safe } from "./dom.js";

function compose({ target, type }: Event): void {
  const binding = bindings.get(target as Element);
  if (!binding) return;
  binding.composing = type === "compositionstart";
  if (binding.composing) return;
  edited(target);
  settle();
}

/** A new render makes the typed text a control's default, so the browser's own reset would keep it. */
function undoTyping({ target, defaultPrevented }: Event): void {
  for (const binding of allBindings()) {
    const { control } = binding;
    if (defaultPrevented || (control.form || safe(control).closest("form")) !== target) continue;
    binding.untyped ??= readControl(control);
    writeControl(control, binding.untyped);
    edited(control);
  }
}

/** An edit is heard first, so that it is sent before any `on:` handler's event. */
export function watchEdits(): void {
  for (const type of ["input", EDITED]) hearFirst(type, (event) => edited(event.target));
  hearFirst("change", (event) => (event.target as Control).type === "radio" || edited(event.target));
  hearFirst("compositionstart", compose);
  hearFirst("compositionend", compose);
  hearFirst("pointerup", () => setTimeout(settle));
  hearFirst("reset", (event) => setTimeout(undoTyping, 0, event));
  // After Back, browsers refill controls and fire no event. The server's value counts, since others may have changed it.
  addEventListener("pageshow", () => {
    for (const binding of allBindings()) {
      binding.known ??= binding.control.defaultValue;
      unsettled.add(binding);
    }
    settle();
  });
}
