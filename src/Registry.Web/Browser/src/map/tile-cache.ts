import { bytes } from "../api/client";
import { asked } from "../app/links";
import { Tile } from "./tile";

export interface Cell {
  zoom: number;
  x: number;
  y: number;
}

const maxTiles = 48;

export const sideOf = (zoom: number): number => 2 ** (24 - zoom);

const keyOf = ({ zoom, x, y }: Cell) => `${zoom}/${x}/${y}`;

/** Fetches the tiles that are in view, and keeps the latest. */
export class TileCache {
  private readonly tiles = new Map<string, { cell: Cell; tile: Tile }>();
  private readonly pending = new Map<string, AbortController>();

  constructor(private readonly onChange: (failure?: unknown) => void) {}

  get isLoading(): boolean {
    return this.pending.size > 0;
  }

  /** Coarser ones first, so that they can stand in for finer ones that are yet to come. */
  get all(): { cell: Cell; tile: Tile }[] {
    return [...this.tiles.values()].sort((a, b) => a.cell.zoom - b.cell.zoom);
  }

  at(cell: Cell): Tile | undefined {
    return this.tiles.get(keyOf(cell))?.tile;
  }

  /** Cancels the requests for all other tiles. */
  want(cells: Cell[]): void {
    const keys = cells.map(keyOf);
    for (const [key, request] of this.pending) {
      if (!keys.includes(key)) {
        request.abort();
        this.pending.delete(key);
      }
    }
    for (const key of [...this.tiles.keys()].slice(0, -maxTiles).filter((old) => !keys.includes(old))) {
      this.tiles.delete(key);
    }
    for (const cell of cells.filter((cell) => !this.at(cell) && !this.pending.has(keyOf(cell)))) {
      this.load(cell);
    }
  }

  private async load(cell: Cell): Promise<void> {
    const [key, request] = [keyOf(cell), new AbortController()];
    this.pending.set(key, request);
    const content = await bytes(asked(`tiles/${key}`), request.signal).catch((error: Error) => error);
    if (request.signal.aborted) {
      return;
    }
    this.pending.delete(key);
    if (content instanceof ArrayBuffer) {
      this.tiles.set(key, { cell, tile: new Tile(content, sideOf(cell.zoom)) });
    }
    this.onChange(content instanceof ArrayBuffer ? undefined : content);
  }
}
