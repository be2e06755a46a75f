import { type Cell, sideOf } from "./tile-cache";

const tilePixels = 724;
const [leastScale, greatestScale] = [1e-4, 400];

/** Which part of the map a canvas shows: its middle, and how many pixels a metre takes. */
export class Viewport {
  width = 800;
  height = 600;

  constructor(
    public east: number,
    public north: number,
    public scale: number,
  ) {
    this.zoomBy(1);
  }

  get bbox(): [number, number, number, number] {
    const [[west, north], [east, south]] = [this.groundAt(0, 0), this.groundAt(this.width, this.height)];
    return [west, south, east, north];
  }

  get cells(): Cell[] {
    const zoom = Math.max(0, Math.min(24, Math.round(24 - Math.log2(tilePixels / this.scale))));
    const [west, south, east, north] = this.bbox;
    const span = (from: number, to: number) => {
      const [first, last] = [Math.floor(from / sideOf(zoom)), Math.floor(to / sideOf(zoom))];
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    };
    return span(west, east).flatMap((x) => span(south, north).map((y) => ({ zoom, x, y })));
  }

  groundAt(x: number, y: number): [number, number] {
    return [this.east + (x - this.width / 2) / this.scale, this.north - (y - this.height / 2) / this.scale];
  }

  pixelOf(east: number, north: number): [number, number] {
    return [(east - this.east) * this.scale + this.width / 2, (this.north - north) * this.scale + this.height / 2];
  }

  moveBy(x: number, y: number): void {
    this.east -= x / this.scale;
    this.north += y / this.scale;
  }

  /** The ground under the given pixel stays where it is. */
  zoomBy(factor: number, x = this.width / 2, y = this.height / 2): void {
    const ground = this.groundAt(x, y);
    this.scale = Math.max(leastScale, Math.min(greatestScale, this.scale * factor));
    const [movedX, movedY] = this.pixelOf(...ground);
    this.moveBy(x - movedX, y - movedY);
  }
}
