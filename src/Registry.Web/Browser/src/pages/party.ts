import { get } from "../api/client";
import type { Holding, Party } from "../api/types";
import { asked, partyLink, unitLink } from "../app/links";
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
      { heading: "Share", isNumber: true, cell: (held) => stacked(share(held.share ?? ""), held.isJoint && "jointly") },
      { heading: "Area", isNumber: true, cell: (held) => area(held.area) },
      { heading: "Volume", isNumber: true, cell: (held) => volume(held.volume) },
    ],
    "This party holds nothing.",
  );
  return sheet(
    heading(`Party #${id}`, party.name),
    facts(
      ["Type", party.type !== "unstated" && words(party.type)],
      ["External id", party.externalId],
      ["Members", party.members],
      ["State", party.state === "dead" && "Has died"],
      ["Merged into", party.mergedInto !== null && partyLink({ party: `#${party.mergedInto}`, partyId: party.mergedInto })],
    ),
    section("Holdings", holdings),
  );
}
