import { type Box3, Group, Mesh, type Raycaster, Vector3 } from "three";
import type { Scene, SceneUnit } from "../api/types";
import { colours } from "../ui/palette";
import { type Fault, FaultPiece } from "./faults";
import { Heights } from "./heights";
import type { Looks } from "./looks";
import { extentOf, layers, Piece } from "./piece";
import { pointsOf, rangeOf } from "./scene";
import { type Axis, Section } from "./section";

const maxFaults = 300;
const crowd = 30;

/** All that a scene draws, and how it is pulled apart and cut. */
export class Model extends Group {
  readonly units: Piece[];
  readonly faults: FaultPiece[] = [];
  section?: Section;
  private walls: Piece[] = [];
  private readonly heights: Heights;
  private readonly fade: number;
  private spread = 0;

  constructor(
    private readonly scene: Scene,
    private readonly findings: Fault[],
  ) {
    super();
    this.heights = new Heights(scene);
    this.fade = fadeFor(scene);
    this.units = scene.units.flatMap((figure) => {
      const fade = figure.isSubject ? this.fade : this.fade / 2;
      return figure.bodies.filter((body) => body.length > 0).map((body) => new Piece([body], this.heights, fade, figure));
    });
    this.addAll(this.units);
    for (const index of findings.slice(0, maxFaults).keys()) {
      this.fault(index);
    }
  }

  /** What the scene is about, without the common property around it; or all of it, if that has no shape. */
  get extent(): Box3 {
    const subjects = this.units.filter((piece) => piece.figure?.isSubject);
    const lots = subjects.filter((piece) => piece.isBounded || piece.figure?.class !== "common-property");
    return extentOf([lots, subjects].find((pieces) => pieces.length > 0) ?? this.units);
  }

  get hasStoreys(): boolean {
    return new Set(this.units.filter((piece) => piece.isBounded).map((piece) => Math.round(piece.reach.lower))).size > 1;
  }

  /** Of very many faults, the later ones are drawn only when they are asked for. */
  fault(index: number): FaultPiece | undefined {
    const fault = this.findings[index];
    if (fault && !this.faults[index]) {
      this.faults[index] = new FaultPiece(fault, this.scene, this.heights, this.fade);
      this.addAll([this.faults[index]]);
    }
    return this.faults[index];
  }

  piecesOf(ids: string[]): Piece[] {
    return this.units.filter(({ figure }) => figure && ids.includes(figure.id));
  }

  /** In a tower, the lots that do not touch what is looked at grow fainter, or their lines would bury it. */
  paint(looks: Looks, fault?: FaultPiece): void {
    const focus = fault ? this.piecesOf(fault.finding.units) : this.units.filter((piece) => piece.figure?.isSubject);
    const reach = focus.slice(0, crowd).map((piece) => piece.extent.expandByScalar(0.5));
    const distant = Math.min(0.7, Math.max(0.12, crowd / this.units.length));
    for (const piece of this.units) {
      const { extent, isBounded } = piece;
      looks.paint(piece, piece.figure as SceneUnit, !isBounded || reach.some((box) => box.intersectsBox(extent)) ? 1 : distant);
    }
    this.faults.forEach((piece) => {
      piece.emphasise(fault === undefined || piece === fault);
    });
  }

  /** Walls are many and seldom shown, so they are built when first asked for, a storey to a piece. */
  showWalls(areShown: boolean): void {
    if (areShown && this.walls.length === 0) {
      const storeys = Map.groupBy(this.scene.walls, (wall) => this.heights.reachOf(wall).lower.toFixed(1));
      this.walls = [...storeys.values()].map((bodies) => new Piece(bodies, this.heights, this.fade));
      this.addAll(this.walls);
    }
    for (const wall of this.walls) {
      wall.visible = areShown;
      wall.paint({ colour: colours.wall, opacity: 1, edge: colours.ink, edgeOpacity: 0.45 }, layers.solid);
    }
  }

  /** Lifts each piece by a multiple of its floor's height above the ground. */
  pullApart(spread: number): void {
    this.spread = spread;
    this.lift([...this.units, ...this.walls, ...this.faults.filter(Boolean)]);
  }

  cut(axis: Axis | undefined, at: number): void {
    this.section?.release();
    this.section = axis && new Section(axis, at, [...this.units, ...this.walls]);
    if (this.section) {
      this.add(this.section);
    }
  }

  /** The unit under the pointer: a solid one if there is any, since the user sees it through the others. */
  pick(ray: Raycaster): SceneUnit | undefined {
    const targets = [...this.units.map((piece) => piece.faces), ...(this.section?.children.filter((cap) => cap instanceof Mesh) ?? [])];
    const hits = ray.intersectObjects(targets, false).filter(({ point }) => (this.section?.plane.distanceToPoint(point) ?? 0) >= 0);
    const pieces = hits.map(({ object }): Piece => object.userData.piece ?? object.parent).filter((piece) => piece.figure);
    const solid = pieces.find((piece) => piece.faces.material.opacity === 1);
    return (solid ?? pieces.find((piece) => piece.figure?.class !== "common-property") ?? pieces[0])?.figure;
  }

  private addAll(pieces: Piece[]): void {
    this.lift(pieces);
    for (const piece of pieces) {
      this.add(piece);
    }
  }

  private lift(pieces: Piece[]): void {
    for (const { position, reach } of pieces) {
      position.setZ(reach.isOpenBelow || !Number.isFinite(reach.lower) ? 0 : (reach.lower - this.heights.ground) * this.spread);
    }
  }
}

/** An open end fades over a distance that suits the size of a typical subject. */
function fadeFor(scene: Scene): number {
  const sizes = scene.units
    .flatMap((figure) => (figure.isSubject ? figure.bodies : []))
    .map((body) => {
      const points = body.flat().flatMap(pointsOf);
      const [[west, east], [south, north]] = [rangeOf(points.map(([x]) => x)), rangeOf(points.map(([, y]) => y))];
      return points.length === 0 ? 0 : new Vector3(east - west, north - south).length();
    });
  return Math.max(5, (sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0) / 5);
}
