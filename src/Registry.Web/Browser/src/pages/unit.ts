import { get } from "../api/client";
import { may } from "../api/session";
import type { Scene, UnitHistory, UnitRecord } from "../api/types";
import { asked, asOf, dated, planLink, unitLink, unitPath } from "../app/links";
import type { Visit } from "../app/router";
import { Viewer } from "../space/viewer";
import { type Child, h } from "../ui/dom";
import { splitId, words } from "../ui/format";
import { actions } from "../ui/forms";
import { badge, heading, section, split } from "../ui/parts";
import { dealingButtons, releaseButton } from "../unit/dealing-forms";
import * as record from "../unit/record";
import { historyOf, lineageOf, neighboursOf, relationsOf } from "../unit/relatives";

export async function unitPage({ parts: [plan, name], signal }: Visit): Promise<Child> {
  const path = unitPath(`${name}/${plan}`);
  const unit = await get<UnitRecord>(asked(`units/${path}`));
  const [history, scene, neighbours] = await Promise.all([
    get<UnitHistory>(asked(`histories/${path}`)),
    get<Scene>(asked(`scene?unit=${encodeURIComponent(unit.id)}`)),
    neighboursOf(path),
  ]);
  const isCurrent = unit.state === "current";
  const mayDeal = isCurrent && may("registrar") && asOf() === null;
  const panel = [
    heading(
      [words(unit.class), " on plan ", planLink(splitId(unit.id).plan)],
      unit.id,
      badge(words(unit.state), isCurrent ? "good" : "warn"),
    ),
    record.particulars(unit),
    actions(h("a.button", { href: dated(`/titles/${path}`) }, "Title"), mayDeal && dealingButtons(unit)),
    isCurrent && section("Owners", record.owners(unit)),
    isCurrent && section("Encumbrances", record.encumbrances(unit, mayDeal ? (held) => releaseButton(unit, held) : undefined)),
    unit.memberships.length > 0 && section("Owners corporation", record.memberships(unit)),
    unit.parts.length > 1 && section("Parts", record.parts(unit)),
    unit.relations.length > 0 && section("Related units", relationsOf(unit)),
    isCurrent && section("Above, below and beside", neighbours),
    section("Lineage", lineageOf(history)),
    section("History", historyOf(history.dealings.toReversed())),
  ];
  return split(panel, new Viewer(scene, signal, { linkTo: unitLink, chosen: unit.id }).element);
}
