// Moves a slider that has no steps in the browser by the server's step. Left to itself, Firefox would move it by 1.

export {};

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

document.addEventListener("keydown", (event) => {
  const slider = event.target as HTMLInputElement;
  const steps = STEPS[event.key];
  if (!steps || event.altKey || event.metaKey || !slider.matches(".wlx-slider[data-step]")) return;
  event.preventDefault();
  const isMirrored = /Left|Right/.test(event.key) && getComputedStyle(slider).direction === "rtl";
  slider.value = `${Number(slider.value) + (isMirrored ? -steps : steps) * Number(slider.dataset.step)}`;
  for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
});
