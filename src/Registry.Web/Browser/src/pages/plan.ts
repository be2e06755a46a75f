import { get, Problem } from "../api/client";
import type { PageOfPlanUnit, PlanUnit, Scene } from "../api/types";
import { asked, segment, unitLink } from "../app/links";
import type { Visit } from "../app/router";
import { Viewer } from "../space/viewer";
import type { Child } from "../ui/dom";
import { area, splitId, volume, words } from "../ui/format";
import { pagedTable } from "../ui/paged";
import { badge, heading, section, split, stacked } from "../ui/parts";

export async function planPage({ parts: [plan = ""], signal }: Visit): Promise<Child> {
  const path = asked(`plans/${segment(plan)}/units`);
  const [first] = (await get<PageOfPlanUnit>(path)).items;
  if (first === undefined) {
    throw new Problem(404, `The register has no plan ${plan}.`);
  }
  const [scene, units] = await Promise.all([
    get<Scene>(asked(`scene?plan=${encodeURIComponent(plan)}`)),
    pagedTable<PlanUnit>(path, [
      { heading: "Unit", cell: (unit) => stacked(unitLink(unit.id), words(unit.class)) },
      { heading: "Owners", cell: (unit) => (unit.isCurrent ? unit.owners : badge("Extinguished")) },
      { heading: "Size", isNumber: true, cell: (unit) => stacked(area(unit.area), volume(unit.volume)) },
    ]),
  ]);
  const panel = [heading("Registered plan", splitId(first.id).plan), section("Units", units)];
  return split(panel, new Viewer(scene, signal, { linkTo: unitLink }).element);
}
