import { get } from "../api/client";
import { session } from "../api/session";
import type { DealingEntry, Outline, Overview, PageOfDealingEntry, Scene, UnitHistory, UnitRecord } from "../api/types";
import { asked, asOf, unitLink, unitLinks, unitPath } from "../app/links";
import type { Visit } from "../app/router";
import { type Drawn, drawingsOf } from "../title/drawings";
import { type Child, h } from "../ui/dom";
import { day, splitId, time, words } from "../ui/format";
import { actions, button } from "../ui/forms";
import { emblem, facts, section } from "../ui/parts";
import * as record from "../unit/record";
import { relationsOf } from "../unit/relatives";

/** More parts than this share one plan. */
const maxPlans = 4;

export async function titlePage({ parts: [plan, name], signal }: Visit): Promise<Child> {
  const path = unitPath(`${name}/${plan}`);
  const [unit, history, [latest]] = await consistently(path);
  const [outlines, scene, { crs }] = await Promise.all([
    get<Outline[]>(asked(`outlines/${path}`)),
    get<Scene>(asked(`scene?unit=${encodeURIComponent(unit.id)}`)),
    get<Overview>("register"),
  ]);
  const id = splitId(unit.id);
  const first = history.dealings.find((dealing) => dealing.correctedBy === null && dealing.kind !== "correction");
  document.title = `Title ${unit.id} · Registry`;
  const { style } = document.documentElement;
  style.setProperty("--running-head", `"${CSS.escape(unit.id)}"`);
  signal.addEventListener("abort", () => {
    if (!location.pathname.startsWith("/titles/")) {
      style.removeProperty("--running-head");
    }
  });
  const head = h(
    "header",
    {},
    h("div", {}, h("p.kicker", {}, "Record of title"), h("h1", {}, `${words(unit.class)} ${id.name} on plan ${id.plan}`)),
    h("div.seal", {}, emblem(), h("span", {}, unit.id)),
  );
  const origin = facts(
    ["Created", first && `${day(first.effective)}, by dealing ${first.number}`],
    ["Parents", unitLinks(unit.parents)],
    ["Parent titles", unit.parentTitles.join(", ")],
    ["Coordinates", crs],
  );
  const title = h(
    "article.title",
    {},
    head,
    unit.state === "extinguished" &&
      h("p.void", {}, "Extinguished. ", unit.children.length > 0 && ["Its space passed to ", unitLinks(unit.children), "."]),
    asOf() !== null &&
      latest &&
      h("p.void", {}, `Historical. This is the title as it stood after the dealing of ${time(latest.recorded)}.`),
    section("Land", h("div.columns", {}, record.particulars(unit), origin), unit.parts.length > 1 && record.parts(unit)),
    section("Owners", record.owners(unit)),
    section("Encumbrances", record.encumbrances(unit)),
    unit.memberships.length > 0 && section("Owners corporation", record.memberships(unit)),
    unit.relations.length > 0 && section("Related units", relationsOf(unit)),
    unit.parts.length > 0 && section("Diagram", diagramsOf(unit, outlines, scene)),
    latest && footerOf(latest),
  );
  return h(
    "div.desk",
    {},
    actions(
      h("span", {}, "Back to ", unitLink(unit.id)),
      button("Print", () => print(), "primary"),
    ),
    title,
  );
}

/** Reads the unit as the latest dealing left it, so that the title can name the dealing up to which it is complete. */
async function consistently(path: string): Promise<[UnitRecord, UnitHistory, DealingEntry[]]> {
  const { items } = await get<PageOfDealingEntry>(asked("dealings?limit=1"));
  const then = (what: string) => (items[0] ? `${what}/${path}?as-of=${encodeURIComponent(items[0].recorded)}` : asked(`${what}/${path}`));
  return Promise.all([get<UnitRecord>(then("units")), get<UnitHistory>(then("histories")), items]);
}

function diagramsOf(unit: UnitRecord, outlines: Outline[], scene: Scene): Child {
  const bodies = scene.units.find((figure) => figure.isSubject)?.bodies ?? [];
  const drawn = unit.parts.map((part, index): Drawn => ({ part, outline: outlines[index] ?? { rings: [] }, body: bodies[index] ?? [] }));
  return drawn.length === 1 || drawn.length > maxPlans
    ? drawingsOf(drawn, scene, "Plan")
    : drawn.map((one) => drawingsOf([one], scene, `Plan of part ${one.part.part}`));
}

function footerOf(latest: DealingEntry): Child {
  const produced = `Produced for ${session.user} on ${time(new Date().toISOString())}, from the register up to dealing ${latest.number}.`;
  return h("footer", {}, h("p", {}, produced, " Scales hold on A4 at full size."), h("p.hash", {}, `That dealing's hash: ${latest.hash}`));
}
