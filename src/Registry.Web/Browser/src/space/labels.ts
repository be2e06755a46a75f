import { Vector3 } from "three";
import { fill, h } from "../ui/dom";
import type { Piece } from "./piece";
import { rangeOf } from "./scene";
import { slice } from "./slice";
import type { Stage } from "./stage";

export interface Label {
  element: HTMLElement;
  at: () => Vector3;
}

/** Only this much of a label can collide: the rest is its stalk. */
const lineHeight = 28;

/** Text that follows points of the scene. Where two would collide, the earlier one is shown. */
export class Labels {
  readonly element = h("div.labels");
  private labels: Label[] = [];

  set(labels: Label[]): void {
    this.labels = labels;
    fill(this.element, ...labels.map((label) => label.element));
  }

  place(stage: Stage): void {
    const sized = this.labels.map((label) => ({ ...label, width: label.element.offsetWidth, height: label.element.offsetHeight }));
    const taken: DOMRect[] = [];
    for (const { element, at, width, height } of sized) {
      const point = at();
      const isCutAway = stage.renderer.clippingPlanes.some((plane) => plane.distanceToPoint(point) < -0.01);
      const place = isCutAway ? undefined : stage.placeOf(point);
      // A pin must stand on its point, but a name may move a line up or down.
      const shifts = height > lineHeight ? [0] : [0.5, -0.7, 1.7];
      const boxes = place
        ? shifts.map((shift) => new DOMRect(place.x - width / 2, place.y + (shift - 1) * height, width, Math.min(height, lineHeight)))
        : [];
      const box = boxes.find((box) => !taken.some((other) => collide(box, other)));
      element.style.visibility = box ? "visible" : "hidden";
      if (box) {
        element.style.translate = `${Math.round(box.x)}px ${Math.round(box.y)}px`;
        taken.push(box);
      }
    }
  }
}

/** Places a name inside its unit, whatever the unit's shape, and away from a fault if there is one. */
export function nameLabel(name: string, piece: Piece, fault?: Vector3): Label {
  const box = piece.extent.translate(piece.position.clone().negate());
  const middle = box.getCenter(new Vector3());
  const stretches = piece.bodies
    .flatMap((body) => slice(body, ([x, y, z]) => [x, z, y - middle.y]))
    .map((ring) => rangeOf(ring.map(([x]) => x)));
  const [widest] = stretches.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  middle.x = widest ? (widest[0] + widest[1]) / 2 : middle.x;
  if (fault && piece.isBounded) {
    middle.lerp(box.clampPoint(middle.clone().lerp(fault, -10), new Vector3()), 0.6);
  }
  return { element: h("span.name", {}, name), at: () => middle.clone().add(piece.position) };
}

const collide = (a: DOMRect, b: DOMRect) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
