import type { Scene } from "../api/types";
import { Heights } from "../space/heights";
import { type Body, rangeOf } from "../space/scene";
import { type Flat, type Projection, slice } from "../space/slice";
import { type Child, svg } from "../ui/dom";
import { number } from "../ui/format";
import { surroundings } from "./cuts";
import type { Side } from "./outline";
import { label, Paper } from "./paper";

const [width, height] = [68, 92];

interface Line {
  ends: [Flat, Flat];
  project: Projection;
}

/** Along the longest side, through the middle of the outline. */
export function sectionLine(sides: Side[], points: Flat[]): Line {
  const longest = sides.reduce((best, side) => (side.length > best.length + 0.001 ? side : best));
  const angle = ((longest.bearing % 180) * Math.PI) / 180;
  const [east, north] = [Math.sin(angle), Math.cos(angle)];
  const along = ([x, y]: Flat) => x * east + y * north;
  const across = ([x, y]: Flat) => y * east - x * north;
  const [[start, end], [right, left]] = [rangeOf(points.map(along)), rangeOf(points.map(across))];
  // A little off the middle, where a symmetrical building has a wall.
  const offset = right + (left - right) * 0.41;
  const at = (distance: number): Flat => [distance * east - offset * north, distance * north + offset * east];
  return { ends: [at(start), at(end)], project: ([x, y, z]) => [along([x, y]), z, across([x, y]) - offset] };
}

export function sectionMark(paper: Paper, { ends }: Line): Child {
  const [[x1, y1], [x2, y2]] = [paper.at(ends[0]), paper.at(ends[1])];
  const [dx, dy] = [(x2 - x1) / Math.hypot(x2 - x1, y2 - y1), (y2 - y1) / Math.hypot(x2 - x1, y2 - y1)];
  return [
    svg("path", {
      class: "trace",
      d: `M${x1 - 8 * dx} ${y1 - 8 * dy}l${4 * dx} ${4 * dy}M${x2 + 8 * dx} ${y2 + 8 * dy}l${-4 * dx} ${-4 * dy}`,
    }),
    label([x1 - 10 * dx, y1 - 10 * dy], "A", { class: "strong" }),
    label([x2 + 10 * dx, y2 + 10 * dy], "B", { class: "strong" }),
  ];
}

export function sectionOf(bodies: Body[], scene: Scene, { ends, project }: Line): Child {
  const heights = new Heights(scene);
  const reach = heights.reachOf(bodies.flat());
  const [start, end] = rangeOf(ends.map(([x, y]) => project([x, y, 0])[0]));
  const paper = new Paper(width, height, 12, [
    [start, reach.lower],
    [end, reach.upper],
  ]);

  // An open end runs off the paper.
  const beyond = (height * paper.ratio) / 1000;
  const opened: Projection = (point) => {
    const [u, z, distance] = project(point);
    return [u, z + beyond * (Number(heights.isAboveAll(z)) - Number(heights.isBelowAll(z))), distance];
  };
  const level = (z: number, offset: number) => {
    const [x, y] = paper.at([end, z]);
    return [svg("path", { class: "trace", d: `M${x} ${y}H${width - 1}` }), label([width - 1, y + offset], number(z), { class: "level" })];
  };
  const others = surroundings(paper, scene, opened);
  return paper.figure(
    "Section A–B",
    "heights in metres",
    others.under,
    bodies.map((body) => paper.shape(slice(body, opened), "subject")),
    others.over,
    reach.isOpenAbove ? label([width / 2, 4], "No upper limit") : level(reach.upper, -1.8),
    reach.isOpenBelow ? label([width / 2, height - 4], "No lower limit") : level(reach.lower, 2),
  );
}
