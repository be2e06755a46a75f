import { fill, h } from "../ui/dom";
import { number, words } from "../ui/format";
import { legendOf } from "../ui/legend";
import { colourOfKind, colours } from "../ui/palette";
import { northArrow } from "../ui/parts";
import { onTap } from "../ui/pointer";
import { drawMap, drawSpot } from "./painter";
import { TileCache } from "./tile-cache";
import type { Viewport } from "./viewport";

interface Listeners {
  onSpot: (east: number, north: number) => void;
  onRest: () => void;
}

const restAfter = 140;
const description = "Plan view. Arrow keys move it, plus and minus zoom, and Enter asks whose space is in the middle.";

/** The register from above, on no other map than its own parcels. */
export class PlanView {
  readonly element = h("div.view");
  spot?: [number, number];
  private readonly canvas = h("canvas.map", { tabIndex: 0, role: "img", ariaLabel: description });
  private readonly legend = h("ul.legend");
  private readonly scaleBar = h("div.scale");
  private readonly trouble = h("p.partial", { role: "alert" });
  private readonly cache = new TileCache((failure) => this.arrived(failure));
  private frame = 0;
  private resting = 0;

  constructor(
    private readonly view: Viewport,
    signal: AbortSignal,
    private readonly listeners: Listeners,
  ) {
    const { canvas } = this;
    const zoomButton = (text: string, ariaLabel: string, factor: number) =>
      h("button", { ariaLabel, onclick: () => this.move(() => view.zoomBy(factor)) }, text);
    const zoom = h("div.zoom", {}, zoomButton("+", "Zoom in", 2), zoomButton("−", "Zoom out", 0.5));
    fill(this.element, canvas, northArrow(), zoom, this.legend, this.scaleBar, this.trouble);
    canvas.onpointerdown = (event) => canvas.setPointerCapture(event.pointerId);
    canvas.onpointermove = (event) => event.buttons === 1 && this.move(() => view.moveBy(event.movementX, event.movementY));
    canvas.onkeydown = (event) => this.steer(event);
    canvas.onwheel = (event) => {
      event.preventDefault();
      this.move(() => view.zoomBy(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.06)), event.offsetX, event.offsetY));
    };
    onTap(canvas, (event) => this.ask(view.groundAt(event.offsetX, event.offsetY)));
    const resizing = new ResizeObserver(() => this.move(() => this.resize()));
    resizing.observe(canvas);
    signal.addEventListener("abort", () => {
      resizing.disconnect();
      clearTimeout(this.resting);
      this.cache.want([]);
    });
  }

  private ask(spot: [number, number]): void {
    this.spot = spot;
    this.redraw();
    this.listeners.onSpot(...spot);
  }

  private move(change: () => void): void {
    change();
    this.cache.want(this.view.cells);
    clearTimeout(this.resting);
    this.resting = setTimeout(() => {
      this.resting = 0;
      this.listeners.onRest();
      this.redraw();
    }, restAfter);
    this.redraw();
  }

  private arrived(failure?: unknown): void {
    fill(this.trouble, failure instanceof Error && `Part of the map is missing. ${failure.message}`);
    this.redraw();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    Object.assign(this.view, { width, height });
    Object.assign(this.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      const { view, cache } = this;
      const pen = this.canvas.getContext("2d") as CanvasRenderingContext2D;
      this.frame = 0;
      drawMap(pen, view, cache, this.resting === 0);
      if (this.spot) {
        drawSpot(pen, view.pixelOf(...this.spot));
      }
      fill(this.legend, legendOf(this.keys()));
      this.measure();
      this.element.ariaBusy = `${cache.isLoading || this.resting !== 0}`;
    });
  }

  private keys(): [string, string][] {
    const tiles = this.view.cells.flatMap((cell) => this.cache.at(cell) ?? []);
    const kinds = [...new Set(tiles.flatMap((tile) => [...tile.kinds]))].sort();
    return tiles.some((tile) => tile.isCoarse)
      ? [["Registered land: zoom in for its parcels", colours.cover]]
      : kinds.map((kind) => [words(kind), colourOfKind(kind)]);
  }

  private measure(): void {
    const most = 140 / this.view.scale;
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
    fill(this.scaleBar, metres < 1000 ? `${number(metres, metres < 1 ? 1 : 0)} m` : `${number(metres / 1000, 0)} km`);
    this.scaleBar.style.width = `${metres * this.view.scale}px`;
  }

  private steer(event: KeyboardEvent): void {
    const { view } = this;
    const moves: Record<string, () => void> = {
      ArrowLeft: () => view.moveBy(80, 0),
      ArrowRight: () => view.moveBy(-80, 0),
      ArrowUp: () => view.moveBy(0, 80),
      ArrowDown: () => view.moveBy(0, -80),
      "+": () => view.zoomBy(1.5),
      "=": () => view.zoomBy(1.5),
      "-": () => view.zoomBy(1 / 1.5),
      Enter: () => this.ask([view.east, view.north]),
    };
    const change = moves[event.key];
    if (change && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      this.move(change);
    }
  }
}
