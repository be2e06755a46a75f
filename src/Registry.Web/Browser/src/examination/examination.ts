import type { MessagePart, PlanReport, ReportEffect, ReportFinding, Scene } from "../api/types";
import { Viewer } from "../space/viewer";
import { type Child, fill, h } from "../ui/dom";
import { area, counted, unbroken, volume, words } from "../ui/format";
import { actions, button } from "../ui/forms";
import { empty, notice, section, table } from "../ui/parts";

interface Settings {
  linkTo?: (unit: string) => Child;
  messageOf?: (finding: ReportFinding) => string;
  /** The number of the finding to show first. */
  finding?: number;
  onFinding?: (number?: number) => void;
}

const gravity = ["error", "warning", "note"];
const pageSize = 100;

/** A report's findings, and the view that shows them. Findings are numbered from 1, the gravest first. */
export class Examination {
  private readonly viewer: Viewer;
  private readonly ordered: ReportFinding[];
  private readonly buttons = new Map<number, HTMLElement>();
  private chosen?: number;

  constructor(
    private readonly report: PlanReport,
    scene: Scene,
    signal: AbortSignal,
    private readonly settings: Settings = {},
  ) {
    const located = report.findings.map((finding, index) => ({ finding, bodies: scene.faults[index] ?? [] }));
    const faults = located.toSorted((a, b) => gravity.indexOf(a.finding.severity) - gravity.indexOf(b.finding.severity));
    this.ordered = faults.map(({ finding }) => finding);
    this.viewer = new Viewer(scene, signal, { linkTo: settings.linkTo, faults, onFault: (index) => this.toggle(index + 1) });
    if (settings.finding && settings.finding <= faults.length) {
      this.toggle(settings.finding);
    }
  }

  get view(): HTMLElement {
    return this.viewer.element;
  }

  get messageParts(): MessagePart[] {
    return this.ordered.flatMap((finding) => finding.messageParts ?? []);
  }

  verdict(): Child {
    const counts = gravity.map((severity) => ({ severity, count: this.ordered.filter((finding) => finding.severity === severity).length }));
    const found = counts.filter(({ count }) => count > 0).map(({ severity, count }) => counted(count, severity));
    const { accepted, units, crs } = this.report;
    const detail = `${counted(units.length, "unit")} in ${crs ?? "local coordinates"}, with ${found.join(", ") || "no findings"}.`;
    return accepted ? notice("good", "The plan passes", detail) : notice("bad", "The plan would be refused", detail);
  }

  findings(): Child {
    const list = (shown: ReportFinding[]) =>
      h("ol.findings", {}, ...shown.map((finding, index) => h("li", {}, this.card(finding, index + 1))));
    return section("Findings", this.ordered.length === 0 ? empty("No rule has anything to say.") : growing(this.ordered, list));
  }

  effects(): Child {
    const effects = this.report.effects ?? [];
    const list = (shown: ReportEffect[]) => h("ul.effects", {}, ...shown.map((effect) => h("li", {}, unbroken(effect.message))));
    return effects.length > 0 && section("Who gains and loses", growing(effects, list));
  }

  units(linkTo?: (unit: string) => Child): Child {
    const cell = linkTo ?? ((id: string) => button(id, () => this.viewer.showUnit(id), "quiet"));
    const list = (shown: PlanReport["units"]) =>
      table(shown, [
        { heading: "Unit", cell: (unit) => cell(unit.id) },
        { heading: "Class", cell: (unit) => words(unit.class) },
        { heading: "Area", isNumber: true, cell: (unit) => area(unit.area) },
        { heading: "Volume", isNumber: true, cell: (unit) => volume(unit.volume) },
      ]);
    return section("Units", growing(this.report.units, list));
  }

  private card(finding: ReportFinding, number: number): HTMLElement {
    const card = h(
      `button.finding.${finding.severity}`,
      { type: "button", ariaPressed: `${number === this.chosen}`, onclick: () => this.toggle(number) },
      h("span.pin", {}, `${number}`),
      h("strong", {}, words(finding.rule), h("span.severity", {}, finding.severity)),
      h("span.message", {}, unbroken(this.settings.messageOf?.(finding) ?? finding.message)),
    );
    this.buttons.set(number, card);
    return card;
  }

  private toggle(number: number): void {
    this.chosen = number === this.chosen ? undefined : number;
    for (const [its, card] of this.buttons) {
      card.ariaPressed = `${its === this.chosen}`;
    }
    this.buttons.get(number)?.scrollIntoView({ block: "nearest" });
    this.viewer.showFault(this.chosen && this.chosen - 1);
    this.settings.onFinding?.(this.chosen);
  }
}

/** Shows a long list a page at a time. */
function growing<T>(items: T[], list: (shown: T[]) => Child, count = pageSize, holder: HTMLElement = h("div")): HTMLElement {
  const more = () => growing(items, list, count * 4, holder);
  return fill(holder, list(items.slice(0, count)), items.length > count && actions(button(`Show more of the ${items.length}`, more)));
}
