import { get } from "../api/client";
import type { Holding, Party } from "../api/types";
import { asked, unitLink } from "../app/links";
import type { Visit } from "../app/router";
import type { Child } from "../ui/dom";
import { area, share, volume, words } from "../ui/format";
import { pagedTable } from "../ui/paged";
import { facts, heading, section, sheet, stacked } from "../ui/parts";

export async function partyPage({ parts: [id] }: Visit): Promise<Child> {
  const party = await get<Party>(asked(`parties/${id}`));
  const holdings = await pagedTable<Holding>(
    asked(`parties/${id}/holdings`),
    [
      { heading: "Unit", cell: (held) => unitLink(held.unit) },
      { heading: "Class", cell: (held) => words(held.class) },
      { heading: "Interest", cell: (held) => stacked(words(held.interest), held.through && `through ${held.through}`) },
      { heading: "Share", isNumber: true, cell: (held) => share(held.share ?? "") },
      { heading: "Area", isNumber: true, cell: (held) => area(held.area) },
      { heading: "Volume", isNumber: true, cell: (held) => volume(held.volume) },
    ],
    "This party holds nothing.",
  );
  return sheet(
    heading(`Party #${id}`, party.name),
    facts(["Type", party.type !== "unstated" && words(party.type)], ["External id", party.externalId], ["Members", party.members]),
    section("Holdings", holdings),
  );
}
