import { Vector3 } from "three";
import type { Scene, SceneUnit } from "../api/types";
import { type Child, fill, h } from "../ui/dom";
import { heights, number, words } from "../ui/format";
import { legendOf } from "../ui/legend";
import { colours } from "../ui/palette";
import { northArrow } from "../ui/parts";
import { onTap } from "../ui/pointer";
import type { Fault, FaultPiece } from "./faults";
import { type Label, Labels, nameLabel } from "./labels";
import { Looks } from "./looks";
import { Model } from "./model";
import { extentOf, type Piece } from "./piece";
import { directionFor, Stage } from "./stage";
import { type Settings, toolbar, usualSettings } from "./toolbar";

interface Purpose {
  chosen?: string;
  faults?: Fault[];
  linkTo?: (unit: string) => Child;
  onFault?: (index: number) => void;
}

const maxNamed = 30;
const description = "3D view. Arrow keys turn it, and with Shift move it. Plus and minus zoom.";

/** A scene in 3D, with its controls, legend and labels. */
export class Viewer {
  readonly element = h("div.view");
  private readonly model: Model;
  private readonly labels = new Labels();
  private readonly legend = h("ul.legend");
  private readonly card = h("div.picked", { role: "status" });
  private readonly readout = h("output");
  private readonly north = northArrow();
  private readonly stage?: Stage;
  private settings = usualSettings;
  private chosen?: string;
  private fault?: FaultPiece;

  constructor(
    private readonly scene: Scene,
    signal: AbortSignal,
    private readonly purpose: Purpose,
  ) {
    this.model = new Model(scene, purpose.faults ?? []);
    this.chosen = purpose.chosen;
    this.stage = this.model.units.length > 0 ? stageIfPossible(signal, (isMoving) => this.follow(isMoving)) : undefined;
    if (this.stage === undefined) {
      this.element.classList.add("blank");
      fill(this.element, this.model.units.length > 0 ? "This browser cannot draw in 3D: WebGL is off." : "There is no shape to show here.");
      return;
    }

    const { stage, model } = this;
    const offers = {
      hasOwners: scene.units.some((unit) => unit.owners.length > 0),
      hasStoreys: model.hasStoreys,
      hasWalls: scene.walls.length > 0,
    };
    const controls = toolbar(
      offers,
      (changed) => this.change(changed),
      () => this.fit(),
      this.readout,
    );
    const partial = scene.isPartial && h("p.partial", {}, "There are too many units to draw, so only some are shown.");
    stage.scene.add(model);
    Object.assign(stage.canvas, { role: "img", ariaLabel: description });
    onTap(stage.canvas, (event) => this.choose(model.pick(stage.rayAt(event))));
    fill(this.element, stage.canvas, this.labels.element, controls, this.north, this.legend, this.card, partial);
    this.repaint();
    this.fit(false);
  }

  showUnit(id: string): void {
    this.choose(this.scene.units.find((unit) => unit.id === id));
    this.flyTo(this.model.piecesOf([id]));
  }

  /** Flies to a fault, or with none back to the whole. */
  showFault(index?: number): void {
    this.fault = index === undefined ? undefined : this.model.fault(index);
    this.choose(undefined);
    const { surroundings, finding } = this.fault ?? {};
    if (surroundings?.isEmpty() === false) {
      this.stage?.show(surroundings);
    } else {
      this.flyTo(this.model.piecesOf(finding?.units ?? []));
    }
  }

  private get hasErrors(): boolean {
    return this.model.faults.some(({ finding, bodies }) => finding.severity === "error" && bodies.length > 0);
  }

  private flyTo(pieces: Piece[]): void {
    this.stage?.show(pieces.length > 0 ? extentOf(pieces).expandByScalar(4) : this.model.extent);
  }

  /** One unit is shown with some of what is around it. */
  private fit(isFlown = true): void {
    const { extent } = this.model;
    const [size, direction] = [extent.getSize(new Vector3()).length(), directionFor(extent)];
    this.stage?.show(extent.expandByScalar(this.purpose.chosen ? Math.max(6, size / 6) : Math.min(3, size / 6)), direction, isFlown);
  }

  private choose(figure?: SceneUnit): void {
    this.chosen = figure?.id ?? this.purpose.chosen;
    fill(this.card, figure && this.describe(figure));
    this.repaint();
  }

  private describe({ id, owners, class: unitClass }: SceneUnit): Child {
    const reaches = this.model.piecesOf([id]).map(({ reach }) => reach);
    const lower = reaches.some((reach) => reach.isOpenBelow) ? null : Math.min(...reaches.map((reach) => reach.lower));
    const upper = reaches.some((reach) => reach.isOpenAbove) ? null : Math.max(...reaches.map((reach) => reach.upper));
    const details = [words(unitClass), reaches.length > 0 && heights(lower, upper)].filter(Boolean).join(" · ");
    return [h("strong", {}, this.purpose.linkTo?.(id) ?? id), h("span", {}, details), h("span", {}, owners.join(", "))];
  }

  private change(changed: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changed };
    this.model.showWalls(this.settings.showsWalls);
    this.model.pullApart(this.settings.spread);
    if (changed.spread !== undefined && !this.purpose.chosen) {
      this.stage?.show(this.model.extent, this.stage.direction, false);
    } else if (changed.spread !== undefined) {
      this.fit(false);
    }
    this.repaint();
  }

  private repaint(): void {
    const involved = this.fault?.finding.units.length ? this.fault.finding.units : undefined;
    const looks = new Looks(this.scene.units, this.settings.colouring, { chosen: this.chosen, involved });
    this.model.paint(looks, this.fault);
    const faultKey: [string, string][] = this.hasErrors ? [["Fault", colours.fault]] : [];
    fill(this.legend, legendOf([...faultKey, ...looks.keys]));
    this.labels.set([...this.pins(), ...this.names(involved)]);
    this.cut();
    this.stage?.redraw();
  }

  private cut(): void {
    const { axis, depth, spread } = this.settings;
    const { min, max } = this.model.extent;
    const at = axis ? min[axis] + (max[axis] - min[axis]) * depth : 0;
    const [east, north] = this.scene.origin;
    const position = { x: `E ${number(east + at)}`, y: `N ${number(north + at)}`, z: spread === 0 && `${number(at)} m` };
    this.model.cut(axis, at);
    fill(this.readout, axis && position[axis]);
    if (this.stage) {
      this.stage.renderer.clippingPlanes = this.model.section ? [this.model.section.plane] : [];
    }
  }

  private pins(): Label[] {
    return this.model.faults.flatMap((fault, index) => {
      const { pin, finding, position } = fault;
      const onclick = () => this.purpose.onFault?.(index);
      const element = h(
        `button.marker.${finding.severity}`,
        { onclick, tabIndex: -1 },
        h("span", {}, h("span.pin", {}, `${index + 1}`), words(finding.rule)),
      );
      return pin && (this.fault ?? fault) === fault ? [{ element, at: () => pin.clone().add(position) }] : [];
    });
  }

  private names(involved?: string[]): Label[] {
    const subjects = this.scene.units.filter((unit) => unit.isSubject && unit.isPrimary).map((unit) => unit.id);
    const isUncrowded = !this.hasErrors && subjects.length <= (this.model.hasStoreys ? 4 : maxNamed);
    const named = new Set([this.chosen, ...(involved ?? (isUncrowded ? subjects : []))]);
    const pieces = this.model.piecesOf([...named].filter((id) => id !== undefined).slice(0, maxNamed));
    return [...Map.groupBy(pieces, (piece) => piece.figure?.id)].map(([id, [first]]) =>
      nameLabel(id ?? "", first as Piece, this.fault?.pin),
    );
  }

  private follow(isMoving: boolean): void {
    if (this.stage) {
      const { x, y } = this.stage.direction;
      this.north.style.rotate = `${Math.atan2(x, -y)}rad`;
      this.element.ariaBusy = `${isMoving}`;
      this.labels.place(this.stage);
    }
  }
}

function stageIfPossible(signal: AbortSignal, onDrawn: (isMoving: boolean) => void): Stage | undefined {
  try {
    return new Stage(signal, onDrawn);
  } catch {
    return undefined;
  }
}
