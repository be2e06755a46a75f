import { rangeOf } from "../space/scene";
import type { Flat } from "../space/slice";
import { type Child, h, svg } from "../ui/dom";
import { number } from "../ui/format";

const steps = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10];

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

  /** Names some rings in the middle of the part of them that is on the paper, if there is room. */
  name(rings: Flat[][], text: string, isInside: (point: Flat) => boolean): Child {
    const points = rings.flat().map((point) => this.at(point));
    const visible = (axis: 0 | 1, size: number) => rangeOf(points.map((point) => Math.min(Math.max(point[axis], 0), size)));
    const [[left, right], [top, bottom]] = [visible(0, this.width), visible(1, this.height)];
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const ground: Flat = [
      this.middle[0] + ((x - this.width / 2) * this.ratio) / 1000,
      this.middle[1] - ((y - this.height / 2) * this.ratio) / 1000,
    ];
    return right - left > text.length * 1.45 && bottom - top > 4 && isInside(ground) && svg("text", { x, y, class: "other" }, text);
  }

  figure(title: string, note: string, ...content: Child[]): HTMLElement {
    const size = { width: `${this.width}mm`, height: `${this.height}mm`, viewBox: `0 0 ${this.width} ${this.height}` };
    const caption = h("figcaption", {}, h("strong", {}, title), ` 1:${number(this.ratio, 0)} · ${note}`);
    return h("figure", {}, svg("svg", { ...size, role: "img", "aria-label": title }, content), caption);
  }
}
