import { type Child, fill, h } from "./dom";
import { failure } from "./parts";

export type Choice = readonly [value: string, text: string];

/** What a form holds. A field that was left blank is undefined. */
export type Answers = Record<string, string | undefined>;

type Input = Partial<Omit<HTMLInputElement, "style">>;

const labelled = (label: string, control: HTMLElement, hint?: string) =>
  h("label.field", {}, h("span", {}, label), control, hint && h("small", {}, hint));

export const field = (label: string, name: string, input: Input = {}, hint?: string): HTMLElement =>
  labelled(label, h("input", { name, autocomplete: "off", ...input }), hint);

export const textArea = (label: string, name: string): HTMLElement => labelled(label, h("textarea", { name, required: true, rows: 6 }));

export const checkbox = (label: string, name: string, checked: boolean, title = ""): HTMLElement =>
  h("label.check", { title }, h("input", { type: "checkbox", name, value: "true", checked }), label);

export const options = (choices: readonly Choice[], chosen?: string | null): HTMLElement[] =>
  choices.map(([value, text]) => h("option", { value, selected: value === chosen }, text));

export const select = (label: string, name: string, choices: readonly Choice[], chosen?: string | null): HTMLElement =>
  labelled(label, h("select", { name }, options(choices, chosen)));

export const row = (...fields: Child[]): HTMLElement => h("div.row", {}, fields);

export const actions = (...buttons: Child[]): HTMLElement => h("div.actions", {}, buttons);

export const button = (text: string, onclick: () => void, kind = "plain"): HTMLElement =>
  h(`button.${kind}`, { type: "button", onclick }, text);

/** A button for a request. It cannot be pressed twice at once, and says why it failed. */
export function command(text: string, act: () => Promise<unknown>, kind = "plain"): HTMLElement {
  const element = h(`button.${kind}`, { type: "button" }, text);
  element.onclick = async () => {
    element.disabled = true;
    await act().catch((error) => dialog(text, (close) => [failure("That did not work", error), actions(button("Close", close))]));
    element.disabled = false;
  };
  return element;
}

/** A form that keeps what was typed when its request fails, and shows why. */
export function form(
  fields: Child,
  submit: string,
  send: (answers: Answers, data: FormData) => Promise<unknown>,
  more?: Child,
): HTMLElement {
  const [outcome, sender] = [h("div"), h("button.primary", {}, submit)];
  const element = h("form", {}, fields, outcome, actions(sender, more));
  element.onsubmit = async (event) => {
    event.preventDefault();
    const data = new FormData(element);
    const given = [...data].filter((entry): entry is [string, string] => typeof entry[1] === "string" && entry[1].trim() !== "");
    sender.disabled = true;
    fill(outcome);
    await send(Object.fromEntries(given), data).catch((error) => fill(outcome, failure("That did not work", error)));
    sender.disabled = false;
  };
  return element;
}

export function dialog(title: string, content: (close: () => void) => Child): void {
  const element = h("dialog", { ariaLabel: title, onclose: () => element.remove() });
  const close = () => element.close();
  document.body.append(fill(element, h("h2", {}, title), content(close)));
  element.showModal();
}

/** A form in a dialog, which closes when its request succeeds. */
export function ask(title: string, fields: Child, submit: string, send: (answers: Answers, data: FormData) => Promise<unknown>): void {
  dialog(title, (close) => form(fields, submit, (answers, data) => send(answers, data).then(close), button("Cancel", close)));
}

/** Shows a secret that cannot be shown again. */
export function reveal(title: string, advice: string, secret: string): void {
  const box = h("input.secret", { readOnly: true, value: secret, ariaLabel: title, onfocus: () => box.select() });
  dialog(title, (close) => [h("p", {}, advice), box, actions(button("Done", close, "primary"))]);
}
