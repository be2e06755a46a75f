// Where a lodgement stands.
import { address } from "../api/client";
import type { Lodgement } from "../api/types";
import { planLink } from "../app/links";
import { type Child, h, joined } from "../ui/dom";
import { time } from "../ui/format";
import { badge, facts, notice, type Tone } from "../ui/parts";

const states: Record<Lodgement["state"], [string, Tone]> = {
  draft: ["Draft", "plain"],
  lodged: ["In the queue", "busy"],
  withdrawn: ["Withdrawn", "plain"],
  returned: ["Returned", "warn"],
  registered: ["Registered", "good"],
};

export const stateBadge = (lodgement: Lodgement): Child => badge(...states[lodgement.state]);

export function decisionOn({ state, registrar, requisition, dealing, plan }: Lodgement): Child {
  if (state === "returned") {
    return notice("warn", `Requisition from ${registrar}`, h("p.verbatim", {}, requisition), "Mend the plan, and lodge it afresh.");
  }
  return (
    state === "registered" && notice("good", `Registered as dealing ${dealing}`, plan && planLink(plan, "See the plan in the register"))
  );
}

export function particularsOf(lodgement: Lodgement): Child {
  const decider = lodgement.state === "withdrawn" ? lodgement.surveyor : lodgement.registrar;
  return facts(
    ["File", lodgement.file],
    ["Surveyor", lodgement.surveyor],
    ["Uploaded", time(lodgement.created)],
    ["Lodged", lodgement.lodged && time(lodgement.lodged)],
    [states[lodgement.state][0], lodgement.decided && `${time(lodgement.decided)}, by ${decider}`],
  );
}

export function downloadsOf({ id, file, accepted }: Lodgement): Child {
  const download = (text: string, part: string, name: string) =>
    h("a", { href: address(`lodgements/${id}/${part}`), download: name }, text);
  const reports = [download("Report with 3D view", "report.html", ""), download("Report as JSON", "report", `lodgement-${id}.json`)];
  return facts(["Download", joined([...(accepted === null ? [] : reports), download("Plan file", "file", file)], " · ")]);
}
