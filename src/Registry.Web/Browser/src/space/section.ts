import {
  BufferGeometry,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  Plane,
  ShapeUtils,
  Vector2,
  Vector3,
} from "three";
import { colours } from "../ui/palette";
import { layers, type Piece } from "./piece";
import { type Point, sidesOf } from "./scene";
import { encloses, type Flat, slice } from "./slice";

/** The coordinate that is the same all over a section. */
export type Axis = "x" | "y" | "z";

/** Each axis has the two that span its plane, and the side of it that stays: the one away from the usual camera. */
const frames = {
  x: { u: "y", v: "z", kept: -1 },
  y: { u: "x", v: "z", kept: 1 },
  z: { u: "x", v: "y", kept: -1 },
} as const;

/** Keeps a cap clear of the plane that would clip it, and of any floor that lies exactly there. */
const inset = 0.0037;

/** A plane that hides all on one side of it, and the caps that make what it cuts look solid. */
export class Section extends Group {
  readonly plane: Plane;

  constructor(
    private readonly axis: Axis,
    private readonly at: number,
    pieces: Piece[],
  ) {
    super();
    const { kept } = frames[axis];
    this.plane = new Plane(Object.assign(new Vector3(), { [axis]: kept }), -kept * at);
    for (const piece of pieces.filter(({ extent, isBounded, visible }) => visible && isBounded && this.plane.intersectsBox(extent))) {
      this.cap(piece);
    }
  }

  release(): void {
    this.removeFromParent();
    for (const child of this.children as Mesh<BufferGeometry, MeshBasicMaterial>[]) {
      child.geometry.dispose();
      child.material.dispose();
    }
  }

  private cap(piece: Piece): void {
    const { u, v, kept } = frames[this.axis];
    // Walls stand inside lots, so their caps go in front.
    const level = this.at + kept * inset * (piece.figure ? 4 : 1);
    const project = (point: Point): Point => {
      const moved = new Vector3(...point).add(piece.position);
      return [moved[u], moved[v], moved[this.axis] - level];
    };
    const lifted = (points: Flat[]) =>
      new BufferGeometry().setFromPoints(points.map(([a, b]) => Object.assign(new Vector3(), { [u]: a, [v]: b, [this.axis]: level })));
    const cuts = piece.bodies.map((body) => slice(body, project));
    const { color, opacity, depthWrite } = piece.faces.material;
    const look = { color: piece.figure ? color : colours.ink, opacity, depthWrite, side: DoubleSide, transparent: true };
    const cap = new Mesh(lifted(cuts.flatMap(trianglesOf)), new MeshBasicMaterial({ ...look, polygonOffset: true, polygonOffsetUnits: 1 }));
    const line = new LineBasicMaterial({ color: colours.ink, opacity: piece.edges.material.opacity, transparent: true });
    const outline = new LineSegments(lifted(cuts.flat().flatMap(sidesOf).flat()), line);
    cap.renderOrder = piece.faces.renderOrder;
    outline.renderOrder = layers.seeThrough;
    cap.userData.piece = piece;
    this.add(cap, outline);
  }
}

function trianglesOf(rings: Flat[][]): Flat[] {
  const around = (ring: Flat[]) => rings.filter((other) => other !== ring && encloses(other, ring[0] as Flat));
  const nested = rings.map((ring) => ({ ring, within: around(ring) }));
  return nested
    .filter(({ within }) => within.length % 2 === 0)
    .flatMap((outer) => {
      const holes = nested.filter(({ within }) => within.length === outer.within.length + 1 && within.includes(outer.ring));
      const [contour = [], ...inner] = [outer, ...holes].map(({ ring }) => ring.map((point) => new Vector2(...point)));
      // Triangulating drops each ring's repeated last point, so the corners are counted afterwards.
      const faces = ShapeUtils.triangulateShape(contour, inner);
      const corners = [contour, ...inner].flat();
      return faces.flat().map((index) => (corners[index] as Vector2).toArray());
    });
}
