/** Rings of x, y and z in one flat list. The first is the outer one. */
export type Face = number[][];

/** One part of a unit, a wall or a fault: closed, with its open ends cut at the scene's two heights. */
export type Body = Face[];

export type Point = [x: number, y: number, z: number];

export function pointsOf(ring: number[]): Point[] {
  return Array.from({ length: ring.length / 3 }, (_, index) => ring.slice(index * 3, index * 3 + 3) as Point);
}

/** Each item with the next, and the last with the first. */
export function sidesOf<T>(ring: T[]): [T, T][] {
  return ring.map((item, index) => [item, ring[(index + 1) % ring.length] as T]);
}

/** The least and the greatest of some numbers. Of none, they are infinite and the wrong way round. */
export function rangeOf(values: number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}
