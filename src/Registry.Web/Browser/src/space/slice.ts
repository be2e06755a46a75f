import { type Body, type Point, pointsOf, sidesOf } from "./scene";

export type Flat = [u: number, v: number];

/** Gives a point's place in a plane, and its signed distance from that plane. */
export type Projection = (point: Point) => [u: number, v: number, distance: number];

const nearness = 0.02;

/** The rings in which a plane cuts a body. A point is in the body if it is inside an odd number of them. */
export function slice(body: Body, project: Projection): Flat[][] {
  const segments = body.flatMap((face) => paired(face.flatMap((ring) => crossings(pointsOf(ring).map(project)))));
  return chained(segments).filter((ring) => ring.length >= 3);
}

export function encloses(ring: Flat[], [u, v]: Flat): boolean {
  const passed = sidesOf(ring).filter(([a, b]) => a[1] > v !== b[1] > v && u < a[0] + ((b[0] - a[0]) * (v - a[1])) / (b[1] - a[1]));
  return passed.length % 2 === 1;
}

function crossings(ring: Point[]): Flat[] {
  return sidesOf(ring)
    .filter(([a, b]) => a[2] > 0 !== b[2] > 0)
    .map(([a, b]) => {
      const part = a[2] / (a[2] - b[2]);
      return [a[0] + (b[0] - a[0]) * part, a[1] + (b[1] - a[1]) * part];
    });
}

/** A flat face meets the plane along one line, on which its crossings enter and leave it by turns. */
function paired(points: Flat[]): [Flat, Flat][] {
  const spread = (axis: 0 | 1) => points.reduce((sum, point) => sum + Math.abs(point[axis] - (points[0] as Flat)[axis]), 0);
  const axis = spread(0) > spread(1) ? 0 : 1;
  return sidesOf(points.toSorted((a, b) => a[axis] - b[axis])).filter((_, index) => index % 2 === 0);
}

/** Joins each segment to the nearest, since the ends of slightly warped faces do not meet exactly. */
function chained(segments: [Flat, Flat][]): Flat[][] {
  const rings: Flat[][] = [];
  for (let first = segments.pop(); first; first = segments.pop()) {
    const ring = [...first];
    for (let next = takeNearest(segments, first[1]); next; next = takeNearest(segments, next)) {
      ring.push(next);
    }
    rings.push(ring);
  }
  return rings;
}

/** Removes the segment that starts or ends nearest a point, and gives its other end. */
function takeNearest(segments: [Flat, Flat][], [u, v]: Flat): Flat | undefined {
  let best = { gap: nearness, index: -1, far: undefined as Flat | undefined };
  segments.forEach(([a, b], index) => {
    const [toA, toB] = [Math.abs(a[0] - u) + Math.abs(a[1] - v), Math.abs(b[0] - u) + Math.abs(b[1] - v)];
    if (Math.min(toA, toB) < best.gap) {
      best = { gap: Math.min(toA, toB), index, far: toA < toB ? b : a };
    }
  });
  segments.splice(best.index, best.far ? 1 : 0);
  return best.far;
}
