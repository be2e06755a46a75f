import type { Scene } from "../api/types";
import { type Body, pointsOf, rangeOf } from "./scene";

/** How far a body really reaches, and whether it goes on from there without end. */
export interface Reach {
  lower: number;
  upper: number;
  isOpenBelow: boolean;
  isOpenAbove: boolean;
}

/** Tells a scene's real heights from the two that stand for infinity. */
export class Heights {
  /** Where whole columns are drawn. A register knows no terrain, so this is the floor of the lowest lot that has one. */
  readonly ground: number;

  constructor(private readonly scene: Scene) {
    const lots = scene.units.filter((unit) => unit.class === "lot" && !unit.isStratum);
    const [lowest] = rangeOf(lots.flatMap((unit) => unit.bodies).flatMap((body) => this.realHeights(body)));
    this.ground = Number.isFinite(lowest) ? lowest : Math.min(Math.max(0, scene.cut[0] + 1), scene.cut[1] - 1);
  }

  isBelowAll(z: number): boolean {
    return z <= this.scene.cut[0];
  }

  isAboveAll(z: number): boolean {
    return z >= this.scene.cut[1];
  }

  reachOf(body: Body): Reach {
    const [least, greatest] = rangeOf(heightsOf(body));
    const [isOpenBelow, isOpenAbove] = [this.isBelowAll(least), this.isAboveAll(greatest)];
    const [lower, upper] = rangeOf([...this.realHeights(body), ...(isOpenBelow && isOpenAbove ? [this.ground] : [])]);
    return { lower, upper, isOpenBelow, isOpenAbove };
  }

  private realHeights(body: Body): number[] {
    return heightsOf(body).filter((z) => !this.isBelowAll(z) && !this.isAboveAll(z));
  }
}

const heightsOf = (body: Body): number[] => body.flat().flatMap((ring) => pointsOf(ring).map(([, , z]) => z));
