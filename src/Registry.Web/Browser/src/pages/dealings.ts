import { may } from "../api/session";
import type { DealingEntry } from "../api/types";
import { asked, asOf } from "../app/links";
import { offeredForms } from "../dealings/catalogue";
import { askForDealing, dealingMenu } from "../dealings/dialog";
import type { Child } from "../ui/dom";
import { time, words } from "../ui/format";
import { actions, button, field } from "../ui/forms";
import { pagedTable } from "../ui/paged";
import { badge, heading, link, sheet, stacked } from "../ui/parts";
import { unitFieldOf } from "../unit/dealing-forms";

export async function dealingsPage(): Promise<Child> {
  const dealings = await pagedTable<DealingEntry>(
    asked("dealings"),
    [
      { heading: "No.", cell: (dealing) => `${dealing.number}` },
      { heading: "Kind", cell: (dealing) => words(dealing.kind) },
      { heading: "Dealing", cell: (dealing) => stacked(dealing.summary, dealing.reason) },
      { heading: "Recorded", isNumber: true, cell: (dealing) => stacked(registerAfter(dealing), `by ${dealing.lodgedBy}`) },
      { heading: "", isNumber: true, cell: correction },
    ],
    "Nothing has been registered yet.",
  );
  // A dealing on a unit is offered on that unit's page, and a correction beside its mistake.
  const others = offeredForms().filter((form) => !unitFieldOf(form) && form.name !== "correct");
  const menu = others.length > 0 && asOf() === null && actions(dealingMenu("New dealing…", others, askForDealing));
  return sheet(heading("Register", "Dealings"), menu, dealings);
}

function registerAfter(dealing: DealingEntry): Child {
  const anchor = link(`/?as-of=${encodeURIComponent(dealing.recorded)}`, time(dealing.recorded));
  anchor.title = "See the register just after this dealing";
  return anchor;
}

function correction(dealing: DealingEntry): Child {
  if (dealing.correctedBy !== null) {
    return badge(`Undone by ${dealing.correctedBy}`, "warn");
  }
  return may("registrar") && asOf() === null && dealing.kind !== "correction" && button("Correct", () => correct(dealing), "quiet");
}

function correct({ number, summary }: DealingEntry): void {
  askForDealing("correct", {
    title: `Correct dealing ${number}`,
    introduction: `This undoes “${summary}” Both dealings stay in the history.`,
    fixed: { dealing: number },
    controls: { reason: field("Reason", "reason", { required: true }) },
  });
}
