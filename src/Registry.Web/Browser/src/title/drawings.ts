import type { Outline, PartRecord, Scene } from "../api/types";
import { Heights } from "../space/heights";
import type { Body } from "../space/scene";
import type { Flat } from "../space/slice";
import { type Child, h, svg } from "../ui/dom";
import { number } from "../ui/format";
import { table } from "../ui/parts";
import { surroundings } from "./cuts";
import { bearingText, boundaryOf, type Side } from "./outline";
import { label, Paper } from "./paper";
import { sectionLine, sectionMark, sectionOf } from "./section";

export interface Drawn {
  part: PartRecord;
  outline: Outline;
  body: Body;
}

const shortestLabelled = 9;
const shortestWithBearing = 24;

/** A dimensioned plan and a section of some parts. Sides too short to carry their figures are listed under them. */
export function drawingsOf(drawn: Drawn[], scene: Scene, title: string): Child {
  const rings = drawn.flatMap(({ outline }) => outline.rings.map((ring) => boundaryOf(ring, scene.origin)));
  const sides = rings.flat();
  const points = sides.flatMap((side) => side.points);
  const paper = new Paper(106, 92, 13, points);
  const line = sectionLine(sides, points);
  const needsSchedule = sides.some((side) => side.radius || paper.millimetres(side.length) < shortestWithBearing);
  const level = levelOf(drawn[0]?.part, scene);
  const others = surroundings(paper, scene, ([x, y, z]) => [x, y, z - level]);
  const plan = paper.figure(
    title,
    "its greatest extent, in metres, with grid bearings",
    others.under,
    drawn.map(({ outline }) =>
      paper.shape(
        outline.rings.map((ring) => boundaryOf(ring, scene.origin).flatMap((side) => side.points)),
        "subject",
      ),
    ),
    others.over,
    sectionMark(paper, line),
    sides.map((side, index) => [dimension(paper, side), needsSchedule && cornerNumber(paper, side, index)]),
    svg("path", { d: "M100 7l1.6 5.4-1.6-1.2-1.6 1.2z" }),
    label([100, 4.8], "N"),
  );
  return [
    h(
      "div.drawings",
      {},
      plan,
      sectionOf(
        drawn.map(({ body }) => body),
        scene,
        line,
      ),
    ),
    needsSchedule && scheduleOf(rings),
  ];
}

/** The height at which the plan shows the neighbours. */
function levelOf(part: PartRecord | undefined, scene: Scene): number {
  const { lower = null, upper = null } = part ?? {};
  if (lower === null) {
    return upper === null ? new Heights(scene).ground + 1 : upper - 1;
  }
  return upper === null ? lower + 1 : (lower + upper) / 2;
}

/** The length goes outside a side and the bearing inside, both upright. */
function dimension(paper: Paper, { from, to, points, length, bearing, radius }: Side): Child {
  const [x, y] = paper.at(radius ? (points[points.length / 2] as Flat) : [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
  const outward = bearing < 180 ? 1 : -1;
  const text = (offset: number, content: string) =>
    label([0, offset * outward], content, { transform: `translate(${x} ${y}) rotate(${(bearing % 180) - 90})` });
  const room = paper.millimetres(length);
  return [
    room >= shortestLabelled && text(2.1, `${radius ? "Arc " : ""}${number(length)}`),
    room >= shortestWithBearing && !radius && text(-2.1, bearingText(bearing)),
  ];
}

function cornerNumber(paper: Paper, { from, length }: Side, index: number): Child {
  const [x, y] = paper.at(from);
  return paper.millimetres(length) > 3.5 && [svg("circle", { cx: x, cy: y, r: 1.6 }), label([x, y], `${index + 1}`, { class: "corner" })];
}

function scheduleOf(rings: Side[][]): Child {
  const all = rings.flat();
  const rows = rings.flatMap((ring) => ring.map((side, index) => ({ side, next: ring[(index + 1) % ring.length] as Side })));
  const perColumn = Math.ceil(rows.length / 3);
  const columns = [0, 1, 2].map((column) => rows.slice(column * perColumn, (column + 1) * perColumn)).filter((some) => some.length > 0);
  const tables = columns.map((some) =>
    table(some, [
      { heading: "Side", cell: ({ side, next }) => `${all.indexOf(side) + 1}–${all.indexOf(next) + 1}` },
      { heading: "Bearing", isNumber: true, cell: ({ side }) => bearingText(side.bearing) },
      {
        heading: "Length",
        isNumber: true,
        cell: ({ side }) => number(side.length, 3) + (side.radius ? ` arc, r ${number(side.radius)}` : ""),
      },
    ]),
  );
  return h("div.schedule", {}, tables);
}
