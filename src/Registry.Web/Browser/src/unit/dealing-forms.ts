import type { Dealing, Encumbrance, Unit } from "../api/types";
import { type Child, h } from "../ui/dom";
import { listOf, share, words } from "../ui/format";
import { button, type Choice, field, options, row, select } from "../ui/forms";
import { lodgeDealing } from "./lodging";
import { isDrawn } from "./record";

const required = { required: true };
const decimal = { type: "number", step: "any" };
const partyHint = "A name, or #12 for the party with that number. A new name adds a party.";

const numberOf = (text?: string) => (text === undefined ? undefined : Number(text));
const party = (label: string, input = required) => field(label, "party", input, partyHint);
const servitude = () => [party("Holder", { required: false }), field("Units that benefit", "benefits", {}, "With commas between them.")];

const encumbranceFields = {
  mortgage: () => [party("Lender"), row(field("Sum secured", "amount", decimal), field("Rank", "rank", { type: "number", min: "1" }))],
  caveat: () => party("Caveator"),
  lease: () => [
    party("Tenant"),
    row(field("First day", "from", { type: "date", ...required }), field("Last day", "until", { type: "date", ...required })),
  ],
  easement: servitude,
  covenant: servitude,
  responsibility: () => party("Party responsible"),
};

/** The kind of encumbrance that each class of secondary unit is. */
const drawnKinds: Record<string, string> = { easement: "easement", lease: "lease", restriction: "covenant" };

export function dealingButtons(unit: Unit): Child {
  const others: Record<string, () => void> = {
    Lease: () => encumber(unit, "lease"),
    Easement: () => encumber(unit, "easement"),
    Covenant: () => encumber(unit, "covenant"),
    Responsibility: () => encumber(unit, "responsibility"),
    "Address and title": () => describe(unit),
    Split: () => split(unit),
    Merge: () => merge(unit),
    ...(drawnKinds[unit.class] && { Extinguish: () => extinguish(unit) }),
  };
  const choices = Object.keys(others).map((name): Choice => [name, name]);
  const menu = h("select.menu", { ariaLabel: "Other dealings" }, options([["", "More…"], ...choices]));
  menu.onchange = () => {
    others[menu.value]?.();
    menu.value = "";
  };
  return [
    unit.owners.length > 0 && button("Transfer", () => transfer(unit)),
    button("Mortgage", () => encumber(unit, "mortgage")),
    button("Caveat", () => encumber(unit, "caveat")),
    menu,
  ];
}

export function releaseButton(unit: Unit, held: Encumbrance): Child {
  const verb = { mortgage: "Discharge", caveat: "Withdraw" }[held.kind] ?? "Release";
  const body = { unit: unit.id, kind: held.kind, encumbrance: Number(held.id) };
  const release = () =>
    lodgeDealing(`${verb} ${held.kind} ${held.id}`, field("Reason", "reason"), "releases", (more) => ({ ...more, ...body }));
  return !isDrawn(held) && button(verb, release, "quiet");
}

export function correct(dealing: Dealing): void {
  const fields = [h("p", {}, `This undoes “${dealing.summary}” Both dealings stay in the history.`), field("Reason", "reason", required)];
  lodgeDealing(`Correct dealing ${dealing.number}`, fields, "corrections", ({ reason }) => ({ dealing: dealing.number, reason }));
}

function extinguish(unit: Unit): void {
  const fields = [h("p", {}, "It is lifted from every unit that it burdens."), field("Reason", "reason")];
  lodgeDealing(`Extinguish ${unit.id}`, fields, "releases", ({ reason }) => ({ unit: unit.id, kind: drawnKinds[unit.class], reason }));
}

function transfer(unit: Unit): void {
  const givers = unit.owners.map((owner): Choice => [`#${owner.partyId}`, `${owner.party} (${share(owner.share).toLowerCase()})`]);
  const fields = [
    select("From", "from", givers),
    field("To", "to", required, partyHint),
    field("Share of the whole unit", "share", {}, "Such as 1/3. Blank for all that the giver holds."),
  ];
  lodgeDealing(`Transfer ${unit.id}`, fields, "transfers", (answers) => ({ ...answers, unit: unit.id }));
}

function encumber(unit: Unit, kind: keyof typeof encumbranceFields): void {
  lodgeDealing(
    `${words(kind)} on ${unit.id}`,
    [encumbranceFields[kind](), field("Description", "description")],
    "encumbrances",
    (answers) => ({
      ...answers,
      unit: unit.id,
      kind,
      amount: numberOf(answers.amount),
      rank: numberOf(answers.rank),
      benefits: listOf(answers.benefits),
    }),
  );
}

function describe(unit: Unit): void {
  const fields = [
    field("Address", "address", { value: unit.address ?? "" }),
    field("Title references", "titles", { value: unit.titles.join("; ") }, "With semicolons between them."),
    field("Use", "use", { value: unit.use ?? "" }),
    field("Description", "description", { value: unit.description ?? "" }),
  ];
  const cleared = { address: "", use: "", description: "" };
  lodgeDealing(`Describe ${unit.id}`, fields, "descriptions", (answers) => ({
    ...cleared,
    ...answers,
    unit: unit.id,
    titles: listOf(answers.titles, ";"),
  }));
}

function split(unit: Unit): void {
  const fields = [
    field("New plan", "plan", required),
    field("At a height, in metres", "height", decimal),
    field("Or along a line", "line", {}, "E, N, E, N"),
  ];
  lodgeDealing(`Split ${unit.id}`, fields, "splits", ({ plan, height, line }) => ({
    unit: unit.id,
    plan,
    height: numberOf(height),
    line: line && listOf(line).map(Number),
  }));
}

function merge(unit: Unit): void {
  const fields = [field("With", "others", required, "Units, with commas between them."), field("New plan", "plan", required)];
  lodgeDealing(`Merge ${unit.id}`, fields, "merges", ({ others, plan }) => ({ units: [unit.id, ...listOf(others)], plan }));
}
