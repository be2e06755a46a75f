// The server's catalogue of dealings, from which every form for one is made.
import { get, Problem } from "../api/client";
import { may } from "../api/session";
import type { DealingForm, MessagePart } from "../api/types";

let forms: DealingForm[] = [];

/** It is the same for every user, so it is fetched once. */
export async function loadCatalogue(): Promise<void> {
  if (forms.length === 0) {
    forms = await get<DealingForm[]>("dealing-types");
  }
}

export function formOf(name: string): DealingForm {
  const form = forms.find((each) => each.name === name);
  if (!form) {
    throw new Error(`The server has no dealing '${name}'.`);
  }
  return form;
}

/** The dealings that this user may lodge, and that need no file. */
export const offeredForms = (): DealingForm[] => forms.filter((form) => may(form.role) && !form.takesFile);

export const labelOf = (option: string, dealing = "register"): string =>
  formOf(dealing).fields.find((field) => field.name === option)?.label ?? option;

/** A message in the words of the forms. `parts` is missing if it names no option and no dealing. */
export function worded(text: string, parts?: MessagePart[] | null, dealing = "register"): string {
  let words = "";
  for (const part of parts ?? []) {
    const article = words === "" || words.endsWith(". ") ? "The" : "the";
    const option = part.option && `${article} option “${labelOf(part.option, part.dealing ?? dealing)}”`;
    const other = part.dealing && `“${formOf(part.dealing).title}”`;
    words += part.text ?? [option, other].filter(Boolean).join(" of ");
  }
  return parts ? words : text;
}

/** For the `catch` of a form's request. */
export function reworded(error: unknown, dealing: string): Promise<never> {
  return Promise.reject(error instanceof Problem ? new Error(worded(error.message, error.parts, dealing)) : error);
}
