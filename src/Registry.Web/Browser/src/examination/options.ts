import type { Inspection, Lodgement } from "../api/types";
import { type Child, h } from "../ui/dom";
import { counted, listOf, words } from "../ui/format";
import { type Answers, actions, button, type Choice, checkbox, field, form, row, select } from "../ui/forms";
import { facts, section } from "../ui/parts";
import { step } from "./steps";
import { inFormTerms, optionName, optionsIn } from "./wording";

const lists = ["extinguishes", "affects"];

const formats: Record<string, string> = { ifc: "IFC", landxml: "LandXML", jsonfg: "JSON-FG", cityjson: "CityJSON" };

const boundaries: Choice[] = [
  ["", "The spaces as modelled"],
  ["interior", "Inner faces of walls and floors"],
  ["median", "Centre planes of walls and floors"],
  ["exterior", "Centre planes, and outer faces of outer walls"],
];

/** How to read and place a draft. What inspection found is offered, but never applied unasked. */
export function optionsForm(lodgement: Lodgement, inspection?: Inspection): Child {
  const given = new URLSearchParams(lodgement.options);
  const text = (label: string, name: string, placeholder = "") => field(label, name, { value: given.getAll(name).join(", "), placeholder });
  const flag = (label: string, name: string) => checkbox(label, name, /^(|true|1|yes)$/i.test(given.get(name) ?? "no"));
  const group = (title: string, ...fields: Child[]) => h("fieldset", {}, h("legend", {}, title), fields);
  const fields = [
    inspection && foundIn(inspection),
    inspection?.format === "ifc" &&
      group(
        "Building",
        select("Lots", "lots", lotsChoices(inspection, given), given.get("lots")),
        select("Boundary", "boundary", boundaries, given.get("boundary")),
      ),
    group(
      "Position",
      row(text("CRS", "crs", inspection?.crs ?? "EPSG:n"), text("Snap, in metres", "snap")),
      row(text("Origin", "origin", "E,N,H"), text("Rotation, in degrees", "rotation")),
      flag("Fit it onto its parents' corners", "fit"),
    ),
    group(
      "Parents",
      row(text("Extinguishes", "extinguishes", inspection?.extinguishes.join(", ")), text("Affects", "affects")),
      flag("Find parents: the registered units that it covers", "find-parents"),
      flag("Adopt parents that the register lacks from the file", "adopt-parents"),
    ),
    group(
      "Plan",
      row(text("Plan number", "plan", inspection?.plan ?? ""), text("Owner, where there is none", "owner")),
      row(text("Remainder, as common property", "remainder"), text("Skip names that match", "skip")),
      inspection?.format !== "ifc" && inspection?.format !== "landxml" && row(text("Name field", "name-field"), text("Layer", "layer")),
      (inspection?.format ?? "landxml") === "landxml" && text("Profile of LandXML", "profile"),
    ),
  ];
  const explain = (error: Error) => Promise.reject(new Error(inFormTerms(error.message)));
  return form(fields, "Check again", (answers, data) => step(lodgement, `check?${queryOf(answers, data, given)}`).catch(explain));
}

/** Buttons that lead to the fields which some messages name. */
export function shortcutsTo(options: HTMLDetailsElement, messages: string[]): Child {
  const shortcuts = optionsIn(messages).flatMap((option) => {
    const control = options.querySelector<HTMLElement>(`[name="${option}"]`);
    const show = () => {
      options.open = true;
      control?.focus();
    };
    return control ? [button(`Go to “${optionName(option)}”`, show, "quiet")] : [];
  });
  return shortcuts.length > 0 && actions(shortcuts);
}

/** The options that a plan was lodged with, which can no longer change. */
export function optionsStated({ options }: Lodgement): Child {
  const given = [...new URLSearchParams(options)].filter(([name]) => name !== "file");
  return (
    given.length > 0 &&
    section("Options", facts(...given.map(([name, value]): [string, Child] => [words(optionName(name)), value || "true"])))
  );
}

function foundIn({ format, crs, storeys, suggestions }: Inspection): Child {
  const found = [formats[format] ?? words(format), crs ?? "no CRS", storeys.length > 0 && counted(storeys.length, "storey")];
  const advice = suggestions.map(({ option, reason }) => h("li", {}, h("strong", {}, `${optionName(option)}. `), inFormTerms(reason)));
  return [h("p.muted", {}, `Found in the file: ${found.filter(Boolean).join(", ")}.`), advice.length > 0 && h("ul.advice", {}, advice)];
}

function lotsChoices({ lots }: Inspection, given: URLSearchParams): Choice[] {
  const choices = lots.map(
    ({ rule, units }): Choice => [rule, `${rule === "auto" ? "As the file says" : rule} (${counted(units, "unit")})`],
  );
  const chosen = given.get("lots");
  return chosen === null || lots.some(({ rule }) => rule === chosen) ? choices : [[chosen, chosen], ...choices];
}

/** Options for which the form has no field stay as they were. */
function queryOf(answers: Answers, data: FormData, given: URLSearchParams): URLSearchParams {
  const flags = ["fit", "find-parents", "adopt-parents"];
  const kept = [...given].filter(([name]) => !data.has(name) && !flags.includes(name));
  const typed = Object.entries(answers).flatMap(([name, value = ""]) =>
    (lists.includes(name) ? listOf(value) : [value]).map((item) => [name, item]),
  );
  return new URLSearchParams([...kept, ...typed]);
}
