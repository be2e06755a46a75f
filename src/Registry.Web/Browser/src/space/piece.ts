import { Box3, DoubleSide, Group, LineBasicMaterial, LineSegments, Mesh, MeshBasicMaterial } from "three";
import type { SceneUnit } from "../api/types";
import type { Heights, Reach } from "./heights";
import { Mesher } from "./mesher";
import type { Body } from "./scene";

export interface Look {
  colour: string;
  opacity: number;
  edge: string;
  edgeOpacity: number;
}

/** See-through things are drawn in this order, so that surroundings never veil a subject and nothing veils a fault. */
export const layers = { surroundings: 0, solid: 1, seeThrough: 2, fault: 3 };

const surface = () =>
  new MeshBasicMaterial({ vertexColors: true, side: DoubleSide, transparent: true, forceSinglePass: true, polygonOffset: true });

/** Some bodies that are drawn, coloured and moved as one. */
export class Piece extends Group {
  readonly reach: Reach;
  readonly faces;
  readonly veils;
  readonly edges;
  private readonly box: Box3;

  constructor(
    readonly bodies: Body[],
    heights: Heights,
    fade: number,
    readonly figure?: SceneUnit,
  ) {
    super();
    const mesher = new Mesher(heights, fade);
    for (const body of bodies) {
      mesher.add(body);
    }
    this.reach = heights.reachOf(bodies.flat());
    this.faces = new Mesh(mesher.faces.toGeometry(), surface());
    this.veils = new Mesh(mesher.veils.toGeometry(), surface());
    this.edges = new LineSegments(mesher.edges.toGeometry(), new LineBasicMaterial({ vertexColors: true, transparent: true }));
    this.veils.material.depthWrite = this.edges.material.depthWrite = false;
    this.add(this.faces, ...[this.veils, this.edges].filter(({ geometry }) => geometry.getAttribute("position").count > 0));
    this.box = new Box3().setFromObject(this);
    this.box.min.z = this.reach.lower;
    this.box.max.z = this.reach.upper;
  }

  get isBounded(): boolean {
    return !this.reach.isOpenAbove && !this.reach.isOpenBelow;
  }

  /** Where it now lies, without its veils. */
  get extent(): Box3 {
    return this.box.clone().translate(this.position);
  }

  paint({ colour, opacity, edge, edgeOpacity }: Look, layer: number): void {
    // Faces stand back from their edges, and a solid one comes before any see-through face in the same plane.
    const setBack = opacity === 1 ? 1 : 2;
    const shared = { color: colour, depthTest: layer !== layers.fault, polygonOffsetFactor: setBack, polygonOffsetUnits: setBack };
    this.faces.material.setValues({ ...shared, opacity, depthWrite: opacity === 1 });
    this.veils.material.setValues({ ...shared, opacity: Math.min(opacity, layer === layers.fault ? 0.8 : 0.3) });
    this.edges.material.setValues({ color: edge, opacity: edgeOpacity, depthTest: shared.depthTest });
    this.faces.renderOrder = layer;
    this.veils.renderOrder = layer === layers.solid ? layers.seeThrough : layer;
    this.edges.renderOrder = layer + 0.5;
  }
}

export const extentOf = (pieces: Piece[]): Box3 => pieces.reduce((all, piece) => all.union(piece.extent), new Box3());
