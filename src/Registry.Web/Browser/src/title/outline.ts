import type { Corner } from "../api/types";
import { sidesOf } from "../space/scene";
import type { Flat } from "../space/slice";

/** One boundary line, as a surveyor states it. */
export interface Side {
  from: Flat;
  to: Flat;
  /** Along the arc, if it is one. */
  length: number;
  /** Of the chord, in degrees clockwise from grid north. */
  bearing: number;
  radius?: number;
  /** From its start to just before its end. */
  points: Flat[];
}

const arcSteps = 24;
const straightness = 0.001;

/** A ring's sides, anticlockwise, measured from an origin. Corners that lie on a straight line are passed over. */
export function boundaryOf(ring: Corner[], [east, north]: Flat): Side[] {
  const corners = withoutIdleCorners(ring).map(({ x, y, bulge }) => ({ x: x - east, y: y - north, bulge }));
  const isAnticlockwise = sidesOf(corners).reduce((sum, [a, b]) => sum + a.x * b.y - b.x * a.y + a.bulge, 0) > 0;
  return isAnticlockwise
    ? sidesOf(corners).map(([a, b]) => sideOf(a, b, a.bulge))
    : sidesOf(corners)
        .map(([a, b]) => sideOf(b, a, -a.bulge))
        .reverse();
}

export function bearingText(degrees: number): string {
  const seconds = Math.round(degrees * 3600) % (360 * 3600);
  const two = (value: number) => `${Math.floor(value) % 60}`.padStart(2, "0");
  return `${Math.floor(seconds / 3600)}°${two(seconds / 60)}′${two(seconds)}″`;
}

function withoutIdleCorners(ring: Corner[]): Corner[] {
  const kept = [...ring];
  for (let index = kept.length - 1; index >= 0 && kept.length > 3; index--) {
    const [a, b, c] = [-1, 0, 1].map((step) => kept.at((index + step) % kept.length)) as [Corner, Corner, Corner];
    const offset = Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / Math.hypot(c.x - a.x, c.y - a.y);
    kept.splice(index, a.bulge === 0 && b.bulge === 0 && offset < straightness ? 1 : 0);
  }
  return kept;
}

/** The bulge is the tangent of a quarter of the side's sweep. A positive one turns anticlockwise. */
function sideOf(a: Corner, b: Corner, bulge: number): Side {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const chord = Math.hypot(dx, dy);
  const ends = { from: [a.x, a.y] as Flat, to: [b.x, b.y] as Flat, bearing: ((Math.atan2(dx, dy) * 180) / Math.PI + 360) % 360 };
  if (bulge === 0) {
    return { ...ends, length: chord, points: [ends.from] };
  }

  const sweep = 4 * Math.atan(bulge);
  const radius = Math.abs(chord / 2 / Math.sin(sweep / 2));
  const points = Array.from({ length: arcSteps }, (_, step): Flat => {
    const swept = (sweep * step) / arcSteps;
    const [heading, reach] = [Math.atan2(dy, dx) + (swept - sweep) / 2, 2 * radius * Math.abs(Math.sin(swept / 2))];
    return [a.x + reach * Math.cos(heading), a.y + reach * Math.sin(heading)];
  });
  return { ...ends, length: radius * Math.abs(sweep), radius, points };
}
