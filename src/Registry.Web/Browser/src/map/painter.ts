import { colours } from "../ui/palette";
import type { Name, Tile } from "./tile";
import { type Cell, sideOf, type TileCache } from "./tile-cache";
import type { Viewport } from "./viewport";

const maxNames = 600;
const letterWidth = 7;

/** Draws one frame of the map. While it moves, tiles are stretched; at rest they are painted sharp. */
export function drawMap(pen: CanvasRenderingContext2D, view: Viewport, cache: TileCache, isAtRest: boolean): void {
  const ratio = devicePixelRatio;
  const boxOf = ({ zoom, x, y }: Cell): [number, number, number, number] => {
    const corner = (east: number, north: number) =>
      view.pixelOf(east * sideOf(zoom), north * sideOf(zoom)).map((at) => Math.round(at * ratio));
    const [[left = 0, top = 0], [right = 0, bottom = 0]] = [corner(x, y + 1), corner(x + 1, y)];
    return [left, top, right - left, bottom - top];
  };
  const { cells } = view;
  const shown = cells.flatMap((cell) => cache.all.filter(({ tile }) => tile === cache.at(cell)));
  const isPlain = shown.some(({ tile }) => tile.isCoarse);
  const standIns = shown.length < cells.length ? cache.all.filter(({ cell }) => Math.abs(cell.zoom - (cells[0]?.zoom ?? 0)) <= 3) : [];
  for (const { cell, tile } of shown.filter(({ tile }) => isAtRest || tile.bitmap.width === 1)) {
    tile.paint(Math.max(2, Math.round(sideOf(cell.zoom) * view.scale * ratio)), isPlain);
  }

  pen.reset();
  for (const { cell, tile } of [...standIns, ...shown]) {
    pen.clearRect(...boxOf(cell));
    pen.drawImage(tile.bitmap, ...boxOf(cell));
  }
  pen.scale(ratio, ratio);
  drawNames(
    pen,
    view,
    shown.map(({ tile }) => tile),
  );
}

export function drawSpot(pen: CanvasRenderingContext2D, [x, y]: [number, number]): void {
  pen.beginPath();
  pen.arc(x, y, 6, 0, 2 * Math.PI);
  Object.assign(pen, { fillStyle: colours.ink, strokeStyle: "white", lineWidth: 2.5 }).fill();
  pen.stroke();
}

function drawNames(pen: CanvasRenderingContext2D, view: Viewport, tiles: Tile[]): void {
  const textOf = (name: Name) => (name.room * view.scale > name.text.length * letterWidth * 1.3 ? name.text : name.short);
  const widthOf = (name: Name) => Math.max(3, textOf(name).length + 1) * letterWidth;
  const roomy = tiles.flatMap((tile) => tile.names.filter((name) => name.room * view.scale > widthOf(name)));
  const drawn: { name: Name; x: number; y: number }[] = [];
  Object.assign(pen, { font: '500 12px "Inter", sans-serif', textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  Object.assign(pen, { fillStyle: colours.ink, strokeStyle: "#ffffff90", lineWidth: 3 });
  for (const name of roomy) {
    const [x, y] = view.pixelOf(name.east, name.north);
    const collides = (other: (typeof drawn)[number]) =>
      other.name.text === name.text || (Math.abs(other.y - y) < 15 && Math.abs(other.x - x) < (widthOf(name) + widthOf(other.name)) / 2);
    if (x > 0 && y > 0 && x < view.width && y < view.height && drawn.length < maxNames && !drawn.some(collides)) {
      drawn.push({ name, x, y });
      pen.strokeText(textOf(name), x, y);
      pen.fillText(textOf(name), x, y);
    }
  }
}
