// How a unit stands to others, in space and in time.
import type { DealingEntry, DealingRecord, Neighbour, UnitHistory, UnitRecord } from "../api/types";
import { asked, unitLink, unitLinks } from "../app/links";
import { type Child, h } from "../ui/dom";
import { area, day, heights, number, time, volume, words } from "../ui/format";
import { pagedTable } from "../ui/paged";
import { badge, empty, facts, stacked, table } from "../ui/parts";

export function neighboursOf(path: string): Promise<Child> {
  const extent = (other: Neighbour) => (other.touches ? "Shares a boundary" : heights(other.lower, other.upper));
  return pagedTable<Neighbour>(
    asked(`neighbours/${path}`),
    [
      { heading: "Unit", cell: (other) => stacked(unitLink(other.id), other.owners) },
      { heading: "Lies", isNumber: true, cell: (other) => stacked(words(other.direction), extent(other)) },
    ],
    "No registered unit touches it.",
    10,
  );
}

export function relationsOf(unit: UnitRecord): Child {
  return table(unit.relations, [
    { heading: "This unit", cell: (relation) => [words(relation.kind), " ", unitLink(relation.unit)] },
    { heading: "In common", isNumber: true, cell: (relation) => volume(relation.volume) || area(relation.area) },
  ]);
}

export function lineageOf({ ancestors, descendants }: UnitHistory): Child {
  const links = (relatives: UnitHistory["ancestors"], isNearest: boolean) =>
    unitLinks(relatives.filter(({ generation }) => (generation === 1) === isNearest).map(({ id }) => id));
  return ancestors.length + descendants.length === 0
    ? empty("It is the first registered unit in this space.")
    : facts(
        ["Earlier", links(ancestors, false)],
        ["Parents", links(ancestors, true)],
        ["Children", links(descendants, true)],
        ["Later", links(descendants, false)],
      );
}

export function historyOf(dealings: (DealingEntry | DealingRecord)[]): Child {
  const entries = dealings.map((dealing) => {
    const backdated = dealing.effective !== dealing.recorded && `effective ${day(dealing.effective)}`;
    const details = [`Dealing ${dealing.number}`, time(dealing.recorded), backdated, dealing.lodgedBy, dealing.reason, ...deedOf(dealing)];
    const undone = dealing.correctedBy !== null && badge(`Undone by ${dealing.correctedBy}`, "warn");
    return h("li", {}, stacked([dealing.summary, " ", undone], details.filter(Boolean).join(" · ")));
  });
  return h("ol.timeline", {}, entries);
}

/** What the instrument itself says. Only a unit's history has it. */
function deedOf(dealing: DealingEntry | DealingRecord): Child[] {
  if (!("price" in dealing)) {
    return [];
  }
  const { instrumentReference, instrumentDate, price, currency } = dealing;
  return [
    instrumentReference && `instrument ${instrumentReference}`,
    instrumentDate && `dated ${day(instrumentDate)}`,
    typeof price === "number" && `price ${number(price)} ${currency ?? ""}`.trim(),
  ];
}
