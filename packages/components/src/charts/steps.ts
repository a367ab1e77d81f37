// Round numbers, for ticks in the browser and for bins on the server.

/** The least step of 1, 2, 2.5 or 5 times a power of ten that is not below `least`. Whole steps leave out 2.5. */
export function roundStep(least: number, isWhole = false): number {
  const power = Math.floor(Math.log10(least));
  // Read from text, since 10 ** -5 is not 0.00001.
  const steps = [1, 2, 2.5, 5, 10].map((leading) => Number(`${leading}e${power}`));
  return steps.find((step) => step >= least * (1 - 1e-9) && !(isWhole && step === 2.5)) as number;
}

/** `count` steps, without the noise of floating point. */
export const multiple = (count: number, step: number): number => Number((count * step).toPrecision(15));

/** The multiples of `step` from `min` to `max`. */
export function multiples(step: number, min: number, max: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  return Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (_, i) => multiple(first + i, step));
}
