import { rangeOf } from "../space/scene";
import { encloses, type Flat } from "../space/slice";
import { type Child, h, svg } from "../ui/dom";
import { number } from "../ui/format";

const steps = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10];

/** Where to try a name, as parts of the width or height of what it names. */
const tries = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];

/** A drawing measured in millimetres, at the largest round scale that fits some points inside a margin. */
export class Paper {
  /** The n of 1:n. */
  readonly ratio: number;
  private readonly middle: Flat;

  constructor(
    readonly width: number,
    readonly height: number,
    margin: number,
    points: Flat[],
  ) {
    const [[left, right], [bottom, top]] = [rangeOf(points.map(([u]) => u)), rangeOf(points.map(([, v]) => v))];
    const least = 1000 * Math.max((right - left) / (width - 2 * margin), (top - bottom) / (height - 2 * margin), 0.01);
    const power = 10 ** Math.floor(Math.log10(least));
    this.ratio = Math.round(power * (steps.find((step) => step * power >= least) ?? 10));
    this.middle = [(left + right) / 2, (bottom + top) / 2];
  }

  millimetres(metres: number): number {
    return (metres * 1000) / this.ratio;
  }

  at([u, v]: Flat): Flat {
    return [this.width / 2 + this.millimetres(u - this.middle[0]), this.height / 2 - this.millimetres(v - this.middle[1])];
  }

  shape(rings: Flat[][], className: string): Child {
    const path = rings.map((ring) => `M${ring.map((point) => this.at(point).map((at) => at.toFixed(2))).join("L")}Z`);
    return rings.length > 0 && svg("path", { class: className, d: path.join("") });
  }

  /** Names the area inside some rings, in the middle of the part that is on the paper and has room for the name. */
  name(rings: Flat[][], text: string): Child {
    const drawn = rings.map((ring) => ring.map((point) => this.at(point)));
    const visible = (axis: 0 | 1, size: number) => rangeOf(drawn.flat().map((point) => Math.min(Math.max(point[axis], 0), size)));
    const [[left, right], [top, bottom]] = [visible(0, this.width), visible(1, this.height)];
    const isInside = ([x, y]: Flat) =>
      x > left && x < right && y > top && y < bottom && drawn.filter((ring) => encloses(ring, [x, y])).length % 2 === 1;
    const half = text.length * 0.7 + 0.5;
    const hasRoom = ([x, y]: Flat) =>
      [-half, 0, half].every((across) => isInside([x + across, y - 1.6]) && isInside([x + across, y + 1.6]));
    const places = tries.flatMap((across) => tries.map((down): Flat => [left + (right - left) * across, top + (bottom - top) * down]));
    const place = places.find(hasRoom);
    return place && label(place, text, { class: "other" });
  }

  figure(title: string, note: string, ...content: Child[]): HTMLElement {
    const size = { width: `${this.width}mm`, height: `${this.height}mm`, viewBox: `0 0 ${this.width} ${this.height}` };
    const caption = h("figcaption", {}, h("strong", {}, title), ` 1:${number(this.ratio, 0)} · ${note}`);
    return h("figure", {}, svg("svg", { ...size, role: "img", "aria-label": title }, content), caption);
  }
}

/** Text with its middle at a place on the paper. */
export function label([x, y]: Flat, text: string, attributes: Record<string, string> = {}): Child {
  return svg("text", { x, y, dy: "0.36em", ...attributes }, text);
}
