import { BufferGeometry, Float32BufferAttribute, ShapeUtils, Vector2, Vector3 } from "three";
import type { Heights, Reach } from "./heights";
import { type Body, pointsOf, sidesOf } from "./scene";

/** A corner, and how opaque the surface is there. */
interface Node {
  at: Vector3;
  alpha: number;
}

/** Faces that meet at a flatter angle than this cosine are one surface: a chord of an arc, or a triangle of a mesh. */
const smooth = 0.975;
const light = new Vector3(0.35, 0.94, 0);

class Corners {
  private readonly positions: number[] = [];
  private readonly colours: number[] = [];

  add(nodes: Node[], shade: number): void {
    for (const { at, alpha } of nodes) {
      this.positions.push(at.x, at.y, at.z);
      this.colours.push(shade, shade, shade, alpha);
    }
  }

  toGeometry(): BufferGeometry {
    const geometry = new BufferGeometry().setAttribute("position", new Float32BufferAttribute(this.positions, 3));
    return geometry.setAttribute("color", new Float32BufferAttribute(this.colours, 4));
  }
}

/** Turns bodies into what a graphics card draws. The walls of an open end become veils: faces that fade out with distance. */
export class Mesher {
  readonly faces = new Corners();
  readonly veils = new Corners();
  readonly edges = new Corners();

  constructor(
    private readonly heights: Heights,
    private readonly fade: number,
  ) {}

  add(body: Body): void {
    const reach = this.heights.reachOf(body);
    const edges = new Map<string, { side: Node[]; normals: Vector3[] }>();
    for (const rings of body.flatMap((face) => this.drawn(face, reach))) {
      const normal = normalOf(rings[0] ?? []);
      const isVeil = rings.some((ring) => ring.some((node) => node.alpha < 1));
      const shade = 0.6 + 0.4 * Math.abs(normal.z) + 0.24 * Math.abs(normal.dot(light)) * (1 - Math.abs(normal.z));
      (isVeil ? this.veils : this.faces).add(triangles(rings, normal), shade);
      for (const side of rings.flatMap(sidesOf).filter(([a, b]) => a.alpha + b.alpha > 0)) {
        const key = `${side.map(({ at }) => `${at.x} ${at.y} ${at.z}`).sort()}`;
        edges.set(key, { side, normals: [...(edges.get(key)?.normals ?? []), normal] });
      }
    }
    for (const { side, normals } of edges.values()) {
      const [first, ...others] = normals as [Vector3, ...Vector3[]];
      if (others.length === 0 || others.some((other) => Math.abs(other.dot(first)) < smooth)) {
        const isFading = side.some((node) => node.alpha === 0);
        this.edges.add(isFading ? side.map(({ at, alpha }) => ({ at, alpha: alpha * 0.35 })) : side, 1);
      }
    }
  }

  /** A wall that is open both ways fades up and down from the ground, where its column gets a plate in place of its lids. */
  private drawn(face: Body[number], reach: Reach): Node[][][] {
    const { heights } = this;
    const rings = face.map(pointsOf);
    const levels = rings.flat().map(([, , z]) => z);
    const [isLow, isHigh] = [levels.some((z) => heights.isBelowAll(z)), levels.some((z) => heights.isAboveAll(z))];
    const ground = { z: heights.ground, alpha: 1 };
    const [below, above] = [reach.lower - this.fade / 2, reach.upper + this.fade].map((z) => ({ z, alpha: 0 }));
    const placed = (low = below, high = above): Node[][] =>
      rings.map((ring) =>
        ring.map(([x, y, z]) => {
          const end = (heights.isBelowAll(z) && low) || (heights.isAboveAll(z) && high) || { z, alpha: 1 };
          return { at: new Vector3(x, y, end.z), alpha: end.alpha };
        }),
      );
    if (levels.every((z) => heights.isAboveAll(z))) {
      return [];
    }
    if (levels.every((z) => heights.isBelowAll(z))) {
      return reach.isOpenAbove ? [placed(ground)] : [];
    }
    return isLow && isHigh ? [placed(ground, above), placed(below, ground)] : [placed()];
  }
}

function normalOf(ring: Node[]): Vector3 {
  return sidesOf(ring)
    .reduce((sum, [a, b]) => sum.add(new Vector3().crossVectors(a.at, b.at)), new Vector3())
    .normalize();
}

function triangles(rings: Node[][], normal: Vector3): Node[] {
  const across = new Vector3().crossVectors(normal, Math.abs(normal.z) > 0.5 ? new Vector3(0, 1, 0) : new Vector3(0, 0, 1));
  const along = new Vector3().crossVectors(normal, across);
  const open = rings.map((ring) => ring.filter((node, index) => !node.at.equals((ring.at(index - 1) as Node).at)));
  const [outer = [], ...holes] = open.map((ring) => ring.map(({ at }) => new Vector2(at.dot(across), at.dot(along))));
  const nodes = open.flat();
  return outer.length < 3
    ? []
    : ShapeUtils.triangulateShape(outer, holes).flatMap((corners) => corners.map((index) => nodes[index] as Node));
}
