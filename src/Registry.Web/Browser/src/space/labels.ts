import type { Vector3 } from "three";
import { fill, h } from "../ui/dom";
import type { Stage } from "./stage";

export interface Label {
  element: HTMLElement;
  at: () => Vector3;
}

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
      const box = place && new DOMRect(place.x - width / 2, place.y - height, width, height);
      const isShown =
        box && !taken.some((other) => other.left < box.right && box.left < other.right && other.top < box.bottom && box.top < other.bottom);
      element.style.visibility = isShown ? "visible" : "hidden";
      if (isShown) {
        element.style.translate = `${Math.round(box.x)}px ${Math.round(box.y)}px`;
        taken.push(box);
      }
    }
  }
}
