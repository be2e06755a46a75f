// The control for a field of the catalogue, and the field's value in what the user typed.
import type { FormField } from "../api/types";
import type { Child } from "../ui/dom";
import { listOf, words } from "../ui/format";
import { type Choice, checkbox, field, row, select } from "../ui/forms";

const yesOrNo: Choice[] = [
  ["true", "Yes"],
  ["false", "No"],
];

const inputTypes: Partial<Record<FormField["kind"], string>> = { day: "date", time: "date", file: "file" };

/** A unit's id holds no comma, but a title reference or a roll's entry may. */
const separatorOf = ({ kind }: FormField) => (kind === "unit" ? "," : ";");

export const joined = (each: FormField, items: string[]): string => items.join(`${separatorOf(each)} `);

export const itemsOf = (each: FormField, text: string): string[] => (each.isRepeatable ? listOf(text, separatorOf(each)) : [text]);

export function controlFor(each: FormField, value?: string, placeholder?: string): HTMLElement {
  const { label, name, kind, isRequired: required } = each;
  if (kind === "flag") {
    return checkbox(label, name, /^(|true|1|yes)$/i.test(value ?? "no"), each.help);
  }
  if (kind === "choice" || kind === "yesOrNo") {
    const choices = kind === "yesOrNo" ? yesOrNo : each.choices.map((choice): Choice => [choice, words(choice)]);
    return select(label, name, required ? choices : [["", ""], ...choices], value);
  }
  const example = placeholder ?? (each.json === "numbers" || kind === "crs" ? each.placeholder : "");
  return field(label, name, { type: inputTypes[kind] ?? "text", required, placeholder: example, ...(value && { value }) }, hintOf(each));
}

/** Two to a row. */
export function inRows(controls: HTMLElement[]): Child {
  return Array.from({ length: Math.ceil(controls.length / 2) }, (_, index) => row(controls.slice(2 * index, 2 * index + 2)));
}

/** The field's member of a JSON body. What is not a number is sent as text, for the server to refuse by name. */
export async function memberOf(each: FormField, entry: FormDataEntryValue): Promise<unknown> {
  if (entry instanceof File) {
    return entry.name === "" ? undefined : { name: entry.name, content: await base64Of(entry) };
  }
  const values = itemsOf(each, entry).map((text) => jsonOf(each, text));
  return each.isRepeatable ? values : values[0];
}

function jsonOf({ json, kind }: FormField, text: string): unknown {
  const numberOf = (figures: string) => (Number.isFinite(Number(figures)) ? Number(figures) : figures);
  switch (json) {
    case "boolean":
      return text === "true";
    case "number":
    case "integer":
      return numberOf(text);
    case "numbers":
      return listOf(text).map(numberOf);
    default:
      return kind === "time" ? new Date(`${text}T00:00`).toISOString() : text;
  }
}

function hintOf(each: FormField): string {
  const party = each.kind === "party" && "A name, or #12 for the party with that number.";
  const several = each.isRepeatable && `Several go with ${separatorOf(each) === "," ? "commas" : "semicolons"} between them.`;
  const form = (each.kind === "membership" || each.kind === "groupMember") && `Write ${each.placeholder}.`;
  return [each.help, party, form, several].filter(Boolean).join(" ");
}

async function base64Of(file: File): Promise<string> {
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  return `${reader.result}`.split("base64,")[1] ?? "";
}
