// The parts of a unit's record that its page and its title both show.
import type { EncumbranceRecord, MemberRecord, UnitRecord } from "../api/types";
import { partyLink, unitLink } from "../app/links";
import { type Child, joined } from "../ui/dom";
import { area, day, heights, number, share, volume, words } from "../ui/format";
import { type Column, facts, stacked, table } from "../ui/parts";

export function particulars(unit: UnitRecord): Child {
  const [only, ...others] = unit.parts;
  return facts(
    ["Address", unit.address],
    ["Title reference", unit.titles.join(", ")],
    ["Use", unit.use],
    ["Description", unit.description],
    ["Level", unit.level === "stratum" && "Stratum, with priority over the land that it cuts through"],
    ["Area", area(unit.area)],
    ["Volume", volume(unit.volume)],
    ["Heights", only && others.length === 0 && heights(only.lower, only.upper)],
  );
}

export function owners(unit: UnitRecord): Child {
  return table(
    unit.owners,
    [
      { heading: "Party", cell: (owner) => (owner.members ? stacked(partyLink(owner), membersOf(owner.members)) : partyLink(owner)) },
      { heading: "Share", isNumber: true, cell: (owner) => share(owner.share) },
    ],
    "No owner is recorded.",
  );
}

function membersOf(members: MemberRecord[]): Child {
  const entries = members.map((member) => [
    partyLink(member),
    member.share && ` ${member.share}`,
    member.members && [" (", membersOf(member.members), ")"],
  ]);
  return [joined(entries), members[0]?.share === null && ", jointly"];
}

export function encumbrances(unit: UnitRecord, step?: (held: EncumbranceRecord) => Child): Child {
  const columns: Column<EncumbranceRecord>[] = [
    { heading: "Kind", cell: (held) => stacked(words(held.kind), isDrawn(held) ? unitLink(held.id) : `No. ${held.id}`) },
    {
      heading: "In favour of",
      cell: (held) => stacked(joined([held.party, ...held.benefits.map(unitLink)].filter(Boolean)), termsOf(held)),
    },
  ];
  return table(unit.encumbrances, step ? [...columns, { heading: "", isNumber: true, cell: step }] : columns, "Nothing encumbers it.");
}

/** One that a plan drew is a unit of its own, and is extinguished on its own page. */
export const isDrawn = (held: EncumbranceRecord): boolean => held.id.includes("/");

export function memberships(unit: UnitRecord): Child {
  return table(unit.memberships, [
    { heading: "Corporation", cell: (member) => member.corporation },
    { heading: "Entitlement", isNumber: true, cell: (member) => `${member.entitlement}` },
    { heading: "Liability", isNumber: true, cell: (member) => `${member.liability}` },
  ]);
}

export function parts(unit: UnitRecord): Child {
  return table(unit.parts, [
    { heading: "Part", cell: (part) => stacked(`${part.part}`, part.label) },
    { heading: "Heights", cell: (part) => heights(part.lower, part.upper) },
    { heading: "Size", isNumber: true, cell: (part) => stacked(area(part.area), volume(part.volume)) },
  ]);
}

function termsOf(held: EncumbranceRecord): string {
  const terms = [
    held.extent && `As to the part ${held.extent} (${area(held.extentArea ?? null)})`,
    held.share !== "1/1" && `Covers a share of ${held.share}${held.shareOf ? `, held by ${held.shareOf}` : ""}`,
    held.over && `Of lease No. ${held.over}`,
    held.holderShare && `Holds ${held.holderShare} of it`,
    held.rank && `Rank ${held.rank}`,
    held.amount && `Secures ${number(held.amount)}`,
    held.from && `From ${day(held.from)}`,
    held.until && `Until ${day(held.until)}`,
    held.description,
  ];
  return terms.filter(Boolean).join(" · ");
}
