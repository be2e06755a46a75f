import { may } from "../api/session";
import type { Lodgement } from "../api/types";
import { parameter } from "../app/links";
import type { Visit } from "../app/router";
import { dropZone } from "../examination/drop-zone";
import { stateBadge } from "../examination/standing";
import { type Child, h } from "../ui/dom";
import { time } from "../ui/format";
import { pagedTable } from "../ui/paged";
import { badge, heading, link, sheet, stacked } from "../ui/parts";

const filters = [
  { state: null, text: "All", whenEmpty: "There are no lodgements yet. Drop a plan above to begin." },
  { state: "lodged", text: "Queue", whenEmpty: "No plan is waiting for a registrar." },
  { state: "draft", text: "Drafts", whenEmpty: "You have no drafts." },
  { state: "returned", text: "Returned", whenEmpty: "No plan has been returned." },
  { state: "registered", text: "Registered", whenEmpty: "No lodgement has been registered." },
] as const;

export async function lodgementsPage({ signal }: Visit): Promise<Child> {
  const chosen = filters.find((filter) => filter.state === parameter("state")) ?? filters[0];
  const pathOf = ({ state }: (typeof filters)[number]) => (state ? `lodgements?state=${state}` : "lodgements");
  const tabs = filters.map((filter) => h("a", { href: `/${pathOf(filter)}`, ariaCurrent: filter === chosen ? "page" : null }, filter.text));
  const list = await pagedTable<Lodgement>(
    pathOf(chosen),
    [
      { heading: "No.", cell: (item) => `${item.id}` },
      { heading: "Plan", cell: (item) => stacked(link(`/lodgements/${item.id}`, item.plan ?? item.file), item.plan && item.file) },
      { heading: "Surveyor", cell: (item) => item.surveyor },
      { heading: "Examination", cell: examinationBadge },
      { heading: "State", cell: stateBadge },
      { heading: "Since", isNumber: true, cell: (item) => time(item.decided ?? item.lodged ?? item.created) },
    ],
    chosen.whenEmpty,
  );
  return sheet(
    heading("Examination", may("registrar") ? "Lodgements" : "Your lodgements"),
    await dropZone(signal),
    h("nav.tabs", { ariaLabel: "Which lodgements" }, tabs),
    list,
  );
}

function examinationBadge({ job, accepted }: Lodgement): Child {
  if (job !== null) {
    return badge("In progress", "busy");
  }
  if (accepted === null) {
    return badge("Not examined", "warn");
  }
  return accepted ? badge("Passes", "good") : badge("Fails", "bad");
}
