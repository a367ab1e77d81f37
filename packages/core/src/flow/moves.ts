/**
 * Which rows may stay where they are: a longest run whose old positions rise. All others must be moved.
 * `positions` holds each row's old position, or -1 for a new row.
 */
export function unmoved(positions: readonly number[]): Uint8Array {
  /** `tails[n]` is the row that ends the best run of n + 1 rows found so far. */
  const tails: number[] = [];
  const previous = new Int32Array(positions.length);
  const positionOf = (rank: number): number => positions[tails[rank] as number] as number;
  for (const [row, position] of positions.entries()) {
    if (position < 0) continue;
    let high = tails.length;
    let low = high > 0 && positionOf(high - 1) < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positionOf(middle) < position) low = middle + 1;
      else high = middle;
    }
    previous[row] = low > 0 ? (tails[low - 1] as number) : -1;
    tails[low] = row;
  }
  const stays = new Uint8Array(positions.length);
  for (let row = tails.at(-1) ?? -1; row >= 0; row = previous[row] as number) stays[row] = 1;
  return stays;
}
