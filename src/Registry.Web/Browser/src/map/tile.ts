import { VectorTile, type VectorTileFeature, type VectorTileLayer } from "@mapbox/vector-tile";
import { PbfReader } from "pbf";
import { splitId } from "../ui/format";
import { colourOfKind, colours, kindOf } from "../ui/palette";

export interface Name {
  text: string;
  /** For where the whole text has no room. */
  short: string;
  east: number;
  north: number;
  /** The width of what it names, in metres. */
  room: number;
}

const extent = 4096;
const coverSquare = extent / 128;
const primary = ["lot", "common-property", "road", "reserve"];

/** A vector tile, painted once to a bitmap so that moving the map costs the same however many parcels it has. */
export class Tile {
  readonly bitmap = new OffscreenCanvas(1, 1);
  readonly names: Name[] = [];
  readonly kinds = new Set<string>();
  private readonly paths = new Map<string, { kind: string; isLand: boolean; paths: Path2D[] }>();
  /** Whether it shows only where there is land, having too many parts to draw. */
  readonly isCoarse: boolean;
  private readonly cover = new Path2D();
  private painted = "";

  constructor(
    content: ArrayBuffer,
    private readonly side: number,
  ) {
    const { parts, cover } = new VectorTile(new PbfReader(content)).layers;
    this.isCoarse = cover !== undefined;
    for (const feature of featuresOf(parts)) {
      this.add(feature);
    }
    for (const { x, y } of featuresOf(cover).flatMap((feature) => feature.loadGeometry().flat())) {
      this.cover.rect(x - coverSquare / 2, y - coverSquare / 2, coverSquare, coverSquare);
    }
  }

  /** Paints it this many pixels wide, unless it already is. Beside a coarse tile it is plain, to match. */
  paint(pixels: number, isPlain: boolean): void {
    if (this.painted === `${pixels} ${isPlain}`) {
      return;
    }
    this.painted = `${pixels} ${isPlain}`;
    Object.assign(this.bitmap, { width: pixels, height: pixels });
    const pen = this.bitmap.getContext("2d") as OffscreenCanvasRenderingContext2D;
    const pixel = (devicePixelRatio * extent) / pixels;
    pen.scale(pixels / extent, pixels / extent);
    Object.assign(pen, { fillStyle: colours.cover, strokeStyle: colours.cover, lineWidth: pixel, lineJoin: "round" }).fill(this.cover);
    for (const { kind, isLand, paths } of [...this.paths.values()].sort((a, b) => Number(b.isLand) - Number(a.isLand))) {
      if (isPlain) {
        for (const path of paths) {
          pen.fill(path);
          pen.stroke(path);
        }
        continue;
      }
      const isCrowded = paths.length > 1500;
      Object.assign(pen, {
        fillStyle: colourOfKind(kind),
        strokeStyle: colours.ink,
        lineWidth: pixel * (isLand && !isCrowded ? 0.8 : 0.4),
      });
      pen.setLineDash(kind === "stratum" || !primary.includes(kind) ? [5 * pixel, 3 * pixel] : []);
      for (const path of paths) {
        Object.assign(pen, { globalAlpha: isLand ? 1 : 0.4 }).fill(path);
        Object.assign(pen, { globalAlpha: 0.8 }).stroke(path);
      }
    }
  }

  private add(feature: VectorTileFeature): void {
    const { id, class: unitClass, level, dimension, east, north } = feature.properties;
    const kind = kindOf(`${unitClass}`, level === "stratum");
    const isLand = primary.includes(kind) && (dimension === "2D" || kind === "common-property");
    const path = new Path2D();
    for (const ring of feature.loadGeometry()) {
      ring.forEach(({ x, y }, index) => {
        path[index === 0 ? "moveTo" : "lineTo"](x, y);
      });
    }
    const group = this.paths.get(`${kind} ${isLand}`) ?? { kind, isLand, paths: [] };
    group.paths.push(path);
    this.paths.set(`${kind} ${isLand}`, group);
    this.kinds.add(kind);

    // The lots of a building lie over one another, so their plan is named instead.
    const [left = 0, , right = 0] = feature.bbox();
    const { name, plan } = splitId(`${id}`);
    const [text, short] = dimension === "3D" && level === "base" ? [plan, plan] : [`${id}`, name];
    this.names.push({ text, short, east: Number(east), north: Number(north), room: ((right - left) / extent) * this.side });
  }
}

const featuresOf = (layer?: VectorTileLayer) => (layer ? Array.from({ length: layer.length }, (_, index) => layer.feature(index)) : []);
