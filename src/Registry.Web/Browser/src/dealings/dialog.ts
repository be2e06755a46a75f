import { send } from "../api/client";
import type { DealingForm, FormField, PlanReport } from "../api/types";
import { refresh } from "../app/router";
import { type Child, h } from "../ui/dom";
import { ask, type Choice, options } from "../ui/forms";
import { notice } from "../ui/parts";
import { formOf, reworded, worded } from "./catalogue";
import { controlFor, inRows, memberOf } from "./controls";

const maxEffects = 8;

/** What a page adds to a dealing's form. Each record is by the names of fields. */
export interface Preset {
  title?: string;
  introduction?: string;
  /** Values that are sent, and not asked for. */
  fixed?: Record<string, unknown>;
  /** Text that a field starts with. Such a field is sent even when it has been emptied. */
  initial?: Record<string, string>;
  /** Controls in place of the usual ones. */
  controls?: Record<string, HTMLElement>;
}

/** Asks for a dealing's fields, and lodges it. Pressing twice, or again after a lost answer, lodges it once. */
export function askForDealing(name: string, preset: Preset = {}): void {
  const form = formOf(name);
  const key = crypto.getRandomValues(new Uint32Array(4)).join("-");
  ask(preset.title ?? form.title, controlsOf(form, preset), "Register", async (_, data) => {
    const body = await bodyOf(form, preset, data);
    const report = await send<PlanReport>("POST", form.route, body, { "Idempotency-Key": key }).catch((error) => reworded(error, name));
    const messages = report.findings.map((finding) => worded(finding.message, finding.messageParts)).join(" ");
    if (!report.accepted) {
      throw new Error(messages);
    }
    await refresh();
    const effects = (report.effects ?? []).slice(0, maxEffects).map((effect) => effect.message);
    const unlisted = (report.effects?.length ?? 0) - effects.length;
    const outcome = [...effects, unlisted > 0 && `There are ${unlisted} more effects.`, messages].filter(Boolean).join(" ");
    const receipts = report.dealings.map(({ number, summary }) => notice("good", `Registered as dealing ${number}`, summary, " ", outcome));
    document.querySelector(".heading")?.after(...receipts);
  });
}

/** A menu that opens the form of the dealing chosen. */
export function dealingMenu(label: string, forms: DealingForm[], open: (name: string) => void): HTMLElement {
  const choices = forms.map(({ name, title }): Choice => [name, title]);
  const menu = h("select.menu", { ariaLabel: "Other dealings" }, options([["", label], ...choices]));
  menu.onchange = () => {
    open(menu.value);
    menu.value = "";
  };
  return menu;
}

function controlsOf(form: DealingForm, { introduction, fixed = {}, initial = {}, controls = {} }: Preset): Child {
  const control = (each: FormField) => controls[each.name] ?? controlFor(each, initial[each.name]);
  const asked = form.fields.filter((each) => !(each.name in fixed));
  const isTuckedAway = (each: FormField) => each.isCommon && !(each.name in controls);
  return [
    h("p", {}, introduction ?? form.summary),
    asked.filter((each) => !isTuckedAway(each)).map(control),
    h("details", {}, h("summary", {}, "More particulars"), inRows(asked.filter(isTuckedAway).map(control))),
  ];
}

async function bodyOf(form: DealingForm, { fixed = {}, initial = {} }: Preset, data: FormData): Promise<object> {
  const body: Record<string, unknown> = {};
  for (const each of form.fields) {
    const entry = data.get(each.name);
    const isBlank = entry === null || (typeof entry === "string" && entry.trim() === "" && !(each.name in initial));
    body[each.member] = isBlank ? fixed[each.name] : await memberOf(each, entry);
  }
  return body;
}
