import type { Vector3 } from "three";
import { fill, h } from "../ui/dom";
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

const collide = (a: DOMRect, b: DOMRect) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
