// The dealings that a unit's page offers, and what it fills in for them.
import type { DealingForm, EncumbranceRecord, UnitRecord } from "../api/types";
import { formOf, offeredForms } from "../dealings/catalogue";
import { askForDealing, dealingMenu, type Preset } from "../dealings/dialog";
import type { Child } from "../ui/dom";
import { share } from "../ui/format";
import { button, type Choice, field, select } from "../ui/forms";
import { isDrawn } from "./record";

/** These have buttons. The others are in a menu. */
const commonest = ["transfer", "mortgage", "caveat"];

/** The dealing that lifts each kind of encumbrance, where that is not a release. They are offered beside the encumbrance. */
const liftedBy: Record<string, string> = { mortgage: "discharge", caveat: "withdraw" };

/** The kind of encumbrance that each class of secondary unit is. */
const drawnKinds: Record<string, string> = { easement: "easement", lease: "lease", restriction: "covenant" };

export const unitFieldOf = (form: DealingForm) => form.fields.find((each) => each.isArgument && each.kind === "unit");

export function dealingButtons(unit: UnitRecord): Child {
  const open = (name: string) => askForDealing(name, presetFor(formOf(name), unit));
  const elsewhere = [...commonest, ...Object.values(liftedBy), ...(drawnKinds[unit.class] ? [] : ["release"])];
  const others = offeredForms().filter((form) => unitFieldOf(form) && !elsewhere.includes(form.name));
  const buttons = commonest.filter((name) => name !== "transfer" || unit.owners.length > 0);
  return [buttons.map((name) => button(formOf(name).title, () => open(name))), dealingMenu("More…", others, open)];
}

export function releaseButton(unit: UnitRecord, held: EncumbranceRecord): Child {
  const { name, title } = formOf(liftedBy[held.kind] ?? "release");
  const fixed = { unit: unit.id, kind: held.kind, id: Number(held.id), party: undefined };
  const preset = { title: `${title} ${held.kind} ${held.id}`, fixed, controls: { reason: field("Reason", "reason") } };
  return !isDrawn(held) && button(title, () => askForDealing(name, preset), "quiet");
}

function presetFor(form: DealingForm, unit: UnitRecord): Preset {
  const subject = unitFieldOf(form);
  const name = subject?.name ?? "unit";
  const preset: Preset = subject?.isRepeatable ? { initial: { [name]: unit.id } } : { fixed: { [name]: unit.id } };
  return { title: `${form.title} ${unit.id}`, ...preset, ...particularsFor(form.name, unit) };
}

function particularsFor(dealing: string, unit: UnitRecord): Preset {
  switch (dealing) {
    case "transfer": {
      const givers = unit.owners.map((owner): Choice => [`#${owner.partyId}`, `${owner.party} (${share(owner.share).toLowerCase()})`]);
      return { controls: { from: select("From", "from", givers) } };
    }
    case "describe":
      return {
        initial: { title: unit.titles.join("; "), address: unit.address ?? "", use: unit.use ?? "", description: unit.description ?? "" },
      };
    case "release":
      return {
        introduction: "It is lifted from every unit that it burdens.",
        fixed: { unit: unit.id, kind: drawnKinds[unit.class], id: undefined, party: undefined },
      };
    default:
      return {};
  }
}
