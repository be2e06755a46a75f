import type { FormField, Lodgement, MessagePart, PlanInspection } from "../api/types";
import { formOf, labelOf, reworded, worded } from "../dealings/catalogue";
import { controlFor, inRows, itemsOf, joined } from "../dealings/controls";
import { type Child, h } from "../ui/dom";
import { counted, words } from "../ui/format";
import { type Answers, actions, button, type Choice, form, select } from "../ui/forms";
import { facts, section } from "../ui/parts";
import { step } from "./steps";

const formats: Record<string, string> = { ifc: "IFC", landxml: "LandXML", jsonfg: "JSON-FG", cityjson: "CityJSON" };

const boundaries: Choice[] = [
  ["", "The spaces as modelled"],
  ["interior", "Inner faces of walls and floors"],
  ["median", "Centre planes of walls and floors"],
  ["exterior", "Centre planes, and outer faces of outer walls"],
];

/** How to read and place a draft. What inspection found is offered, but never applied unasked. */
export function optionsForm(lodgement: Lodgement, inspection?: PlanInspection): Child {
  const given = new URLSearchParams(lodgement.options);
  const asked = formOf("register").fields.filter((each) => !each.isArgument && !each.isCommon && appliesTo(each, inspection));
  const groups = [...Map.groupBy(asked, (each) => each.group ?? "Other")].map(([title, fields]) =>
    h("fieldset", {}, h("legend", {}, title), inRows(fields.map((each) => optionControl(each, given, inspection)))),
  );
  const check = (answers: Answers) => step(lodgement, `check?${queryOf(asked, answers, given)}`);
  return form([inspection && foundIn(inspection), groups], "Check again", (answers) =>
    check(answers).catch((error) => reworded(error, "register")),
  );
}

/** Buttons that lead to the fields which some messages name. */
export function shortcutsTo(options: HTMLDetailsElement, parts: MessagePart[]): Child {
  const named = new Set(parts.flatMap((part) => (part.option && !part.dealing ? [part.option] : [])));
  const shortcuts = [...named].flatMap((option) => {
    const control = options.querySelector<HTMLElement>(`[name="${option}"]`);
    const show = () => {
      options.open = true;
      control?.focus();
    };
    return control ? [button(`Go to “${labelOf(option)}”`, show, "quiet")] : [];
  });
  return shortcuts.length > 0 && actions(shortcuts);
}

/** The options that a plan was lodged with, which can no longer change. */
export function optionsStated({ options }: Lodgement): Child {
  const given = [...new URLSearchParams(options)].filter(([name]) => name !== "file");
  return given.length > 0 && section("Options", facts(...given.map(([name, value]): [string, Child] => [labelOf(name), value || "true"])));
}

/** An option that the file's format has no use for is not offered. */
const appliesTo = ({ name }: FormField, inspection?: PlanInspection) => !inspection?.idleOptions?.includes(name);

/** What inspection found makes some controls more helpful than the usual ones. */
function optionControl(each: FormField, given: URLSearchParams, inspection?: PlanInspection): HTMLElement {
  const value = given.has(each.name) ? joined(each, given.getAll(each.name)) : undefined;
  if (each.name === "boundary") {
    return select(each.label, each.name, boundaries, value);
  }
  if (each.name === "lots" && inspection) {
    return select(each.label, each.name, lotsChoices(inspection, given), value);
  }
  const stated: Record<string, string | null | undefined> = {
    crs: inspection?.crs,
    plan: inspection?.plan,
    extinguishes: inspection?.extinguishes.join(", "),
  };
  return controlFor(each, value, stated[each.name] ?? undefined);
}

function foundIn({ format, crs, storeys, suggestions }: PlanInspection): Child {
  const found = [formats[format] ?? words(format), crs ?? "no CRS", storeys.length > 0 && counted(storeys.length, "storey")];
  const advice = suggestions.map(({ option, reason, reasonParts }) =>
    h("li", {}, h("strong", {}, `${labelOf(option)}. `), worded(reason, reasonParts)),
  );
  return [h("p.muted", {}, `Found in the file: ${found.filter(Boolean).join(", ")}.`), advice.length > 0 && h("ul.advice", {}, advice)];
}

function lotsChoices({ lots }: PlanInspection, given: URLSearchParams): Choice[] {
  const choices = lots.map(
    ({ rule, units }): Choice => [rule, `${rule === "auto" ? "As the file says" : rule} (${counted(units, "unit")})`],
  );
  const chosen = given.get("lots");
  return chosen === null || lots.some(({ rule }) => rule === chosen) ? choices : [[chosen, chosen], ...choices];
}

/** Options for which the form has no field stay as they were. */
function queryOf(asked: FormField[], answers: Answers, given: URLSearchParams): URLSearchParams {
  const kept = [...given].filter(([name]) => !asked.some((each) => each.name === name));
  const typed = asked.flatMap((each) => {
    const text = answers[each.name];
    return text === undefined ? [] : itemsOf(each, text).map((item) => [each.name, item]);
  });
  return new URLSearchParams([...kept, ...typed]);
}
