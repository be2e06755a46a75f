import { may, session } from "../api/session";
import type { Role } from "../api/types";
import { type Child, h } from "../ui/dom";
import { day } from "../ui/format";
import { emblem, link } from "../ui/parts";
import { asOf, dated, hereWith, parameter } from "./links";
import { go } from "./router";

const places: [text: string, path: string, least: Role, within: RegExp][] = [
  ["Register", "/", "viewer", /^\/($|search|units|titles|plans|parties)/],
  ["Lodgements", "/lodgements", "surveyor", /^\/lodgements/],
  ["Dealings", "/dealings", "viewer", /^\/dealings/],
  ["Users", "/users", "admin", /^\/users/],
];

export function masthead(): Child {
  const time = /^\/(lodgements|users|account)/.test(location.pathname) ? undefined : asOf();
  const tabs = places
    .filter(([, , least]) => may(least))
    .map(([text, path, least, within]) =>
      h("a", { href: least === "viewer" ? dated(path) : path, ariaCurrent: within.test(location.pathname) ? "page" : null }, text),
    );
  return [
    h(
      "header.masthead",
      {},
      h("a.wordmark", { href: "/" }, emblem(), "Registry"),
      h("nav", { ariaLabel: "Main" }, tabs),
      searchBox(),
      time !== undefined && datePicker(time),
      h("a.user", { href: "/account" }, session.user, h("small", {}, session.role)),
    ),
    time && pastBanner(time),
  ];
}

/** Pressing the slash key goes to the search box, unless something is being typed. */
export function focusSearch(event: KeyboardEvent): void {
  if (event.key === "/" && !document.activeElement?.matches("input, textarea, select")) {
    event.preventDefault();
    document.querySelector<HTMLElement>("[type=search]")?.focus();
  }
}

function searchBox(): HTMLElement {
  const placeholder = "Search unit, plan, party, title or address";
  const input = h("input", { type: "search", required: true, placeholder, ariaLabel: placeholder, value: parameter("q") ?? "" });
  const onsubmit = (event: Event) => {
    event.preventDefault();
    go(dated(`/search?q=${encodeURIComponent(input.value)}`));
  };
  return h("form.search", { role: "search", onsubmit }, input);
}

function datePicker(time: string | null): HTMLElement {
  const input = h("input", { type: "date", min: "1000-01-01", max: "9999-12-31", value: time?.slice(0, 10) ?? "" });
  // A half-typed year, such as 0020, already makes a valid date, which must be ignored.
  input.onchange = () => input.validity.valid && go(hereWith({ "as-of": input.value || null }));
  return h("label.as-of", {}, "As of", input);
}

function pastBanner(time: string): HTMLElement {
  const when = Number.isNaN(Date.parse(time)) ? time : day(time);
  return h("p.past", {}, `This is the register as it read on ${when}. `, link(hereWith({ "as-of": null }), "Return to the present"));
}
