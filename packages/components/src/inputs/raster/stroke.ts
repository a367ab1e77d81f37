// What a drawing pad's script sends, and the server paints.

export interface Stroke {
  /** Grows with each stroke on the page. The server names the last that it has dealt with. */
  id: number;
  /** In the image's pixels. */
  points: [x: number, y: number][];
}

/** A longer stroke is sent in parts. */
export const MOST_POINTS = 500;

/** How long a stroke may be before its last point, in pixels. It bounds the work that one message can ask for. */
export const LONGEST = 20_000;

export function lengthOf(points: Stroke["points"]): number {
  return points.reduce((sum, [x, y], i) => {
    const [fromX, fromY] = points[i - 1] ?? [x, y];
    return sum + Math.hypot(x - fromX, y - fromY);
  }, 0);
}

export function isStroke(value: unknown): value is Stroke {
  const { id, points } = (value ?? {}) as Stroke;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);
  if (!Number.isFinite(id) || !Array.isArray(points) || points.length === 0 || points.length > MOST_POINTS)
    return false;
  return points.every(isPoint) && lengthOf(points.slice(0, -1)) <= LONGEST;
}
