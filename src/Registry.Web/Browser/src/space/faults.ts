import { Box3, Vector3 } from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { ReportFinding, Scene } from "../api/types";
import { colours } from "../ui/palette";
import type { Heights } from "./heights";
import { layers, Piece } from "./piece";
import type { Body } from "./scene";

export interface Fault {
  finding: ReportFinding;
  bodies: Body[];
}

/** The space that a finding is about, drawn through everything else. Its bold outline shows even a sliver from afar. */
export class FaultPiece extends Piece {
  /** Where its number is pinned, if it has a place. */
  readonly pin?: Vector3;
  readonly finding: ReportFinding;
  private readonly outline;

  constructor({ finding, bodies }: Fault, scene: Scene, heights: Heights, fade: number) {
    super(bodies, heights, fade);
    this.finding = finding;
    const positions = this.edges.geometry.getAttribute("position").array as Float32Array;
    const alphas = this.edges.geometry.getAttribute("color");
    const isWhole = (index: number) => alphas.getW(2 * Math.floor(index / 6)) + alphas.getW(2 * Math.floor(index / 6) + 1) === 2;
    const bold = positions.filter((_, index) => isWhole(index));
    this.outline = new LineSegments2(new LineSegmentsGeometry(), new LineMaterial({ depthTest: false, transparent: true }));
    this.outline.renderOrder = layers.fault + 0.5;
    if (bold.length > 0) {
      this.outline.geometry.setPositions(bold);
      this.add(this.outline);
    }
    const [east, north, height] = finding.at ?? [null, null, null];
    if (east !== null && north !== null) {
      const z = bodies.length === 0 ? (height ?? heights.ground) : Math.min(Math.max(height ?? 0, this.reach.lower), this.reach.upper);
      this.pin = new Vector3(east - scene.origin[0], north - scene.origin[1], z);
    }
  }

  /** The fault with enough around it to see what it lies between. */
  get surroundings(): Box3 {
    const box = this.bodies.length > 0 ? this.extent : new Box3().setFromPoints(this.pin ? [this.pin] : []);
    return box.isEmpty() ? box : box.expandByScalar(Math.max(4, box.getSize(new Vector3()).length() * 0.22));
  }

  emphasise(isStrong: boolean): void {
    const [colour, edge] = this.finding.severity === "error" ? [colours.fault, colours.faultEdge] : [colours.warning, colours.warning];
    const opacity = isStrong ? 1 : 0.16;
    this.paint({ colour, opacity: 0.55 * opacity, edge: colour, edgeOpacity: opacity }, layers.fault);
    const isThin = (this.finding.depth ?? 0) < 0.1;
    this.outline.material.linewidth = isThin ? 3.5 : 1.6;
    this.outline.material.color.set(isThin ? colour : edge);
    this.outline.material.opacity = opacity;
  }
}
