import { get, Problem } from "../api/client";
import type { Lodgement, PlanInspection, PlanReport, Scene } from "../api/types";
import { parameter, remember, unitLink } from "../app/links";
import type { Visit } from "../app/router";
import { worded } from "../dealings/catalogue";
import { dropAnywhere } from "../examination/drop-zone";
import { Examination } from "../examination/examination";
import { optionsForm, optionsStated, shortcutsTo } from "../examination/options";
import { progressOf } from "../examination/progress";
import { decisionOn, downloadsOf, particularsOf, stateBadge } from "../examination/standing";
import { stepsFor } from "../examination/steps";
import { type Child, h } from "../ui/dom";
import { heading, link, notice, section, split } from "../ui/parts";

export async function lodgementPage({ parts: [id], signal }: Visit): Promise<Child> {
  const path = `lodgements/${id}`;
  const lodgement = await get<Lodgement>(path);
  const title = lodgement.plan === null ? lodgement.file : `Plan ${lodgement.plan}`;
  const head = heading([link("/lodgements", "Lodgement"), ` ${id}`], title, stateBadge(lodgement));
  if (lodgement.job !== null) {
    return split([head, progressOf(lodgement, signal), particularsOf(lodgement)], blank("The plan will appear here among its neighbours."));
  }

  const [inspection, examination] = await Promise.all([
    get<PlanInspection>(`${path}/inspection`).catch(unlessAbsent),
    lodgement.accepted === null ? undefined : examinationOf(lodgement, signal),
  ]);
  const form = lodgement.state === "draft" && optionsForm(lodgement, inspection);
  const options = form ? h("details.options", { open: lodgement.accepted !== true }, h("summary", {}, "Options"), form) : undefined;
  const panel = [
    head,
    dropAnywhere(signal),
    lodgement.error &&
      notice(
        "warn",
        examination ? "The last step did not finish" : "It could not be examined as it stands",
        worded(lodgement.error, lodgement.errorParts),
      ),
    decisionOn(lodgement) || examination?.verdict(),
    stepsFor(lodgement),
    examination?.findings(),
    examination?.effects(),
    options
      ? [shortcutsTo(options, [...(lodgement.errorParts ?? []), ...(examination?.messageParts ?? [])]), options]
      : optionsStated(lodgement),
    examination?.units(lodgement.state === "registered" ? unitLink : undefined),
    section("Lodgement", particularsOf(lodgement), downloadsOf(lodgement)),
  ];
  return split(panel, examination?.view ?? blank("There is nothing to show until the plan can be read and placed."));
}

async function examinationOf({ id, state }: Lodgement, signal: AbortSignal): Promise<Examination> {
  const [report, scene] = await Promise.all([get<PlanReport>(`lodgements/${id}/report`), get<Scene>(`lodgements/${id}/scene`)]);
  const proposed = new Set(state === "registered" ? [] : report.units.map((unit) => unit.id));
  return new Examination(report, scene, signal, {
    linkTo: (unit) => (proposed.has(unit) ? unit : unitLink(unit)),
    messageOf: (finding) => worded(finding.message, finding.messageParts),
    finding: Number(parameter("finding")),
    onFinding: (number) => remember({ finding: number === undefined ? null : `${number}` }),
  });
}

const blank = (text: string) => h("div.view.blank", {}, text);

function unlessAbsent(error: unknown): undefined {
  if (!(error instanceof Problem && error.status === 404)) {
    throw error;
  }
}
