import { type Child, h, svg } from "./dom";

export type Tone = "plain" | "good" | "bad" | "warn" | "busy";

export interface Column<T> {
  heading: string;
  cell: (row: T) => Child;
  isNumber?: boolean;
}

export const badge = (text: string, tone: Tone = "plain"): HTMLElement => h(`span.badge.${tone}`, {}, text);

export const empty = (text: Child): HTMLElement => h("p.empty", {}, text);

export const muted = (text: Child): HTMLElement => h("span.muted", {}, text);

export const link = (href: string, ...text: Child[]): HTMLElement => h("a", { href }, text);

/** A line with a quieter one under it. */
export const stacked = (main: Child, detail: Child): Child => [main, detail && h("small", {}, detail)];

export function notice(tone: Tone, title: string, ...detail: Child[]): HTMLElement {
  return h(`div.notice.${tone}`, { role: tone === "bad" ? "alert" : "status" }, h("strong", {}, title), h("div", {}, detail));
}

export const failure = (title: string, error: unknown): HTMLElement =>
  notice("bad", title, error instanceof Error ? error.message : `${error}`);

export function heading(kicker: Child, title: string, ...more: Child[]): HTMLElement {
  document.title = `${title} · Registry`;
  return h("header.heading", {}, h("p.kicker", {}, kicker), h("div.headline", {}, h("h1", {}, title), more));
}

export const section = (title: string, ...content: Child[]): HTMLElement => h("section", {}, h("h2", {}, title), content);

/** Leaves out the facts that have no value. */
export function facts(...pairs: [string, Child][]): HTMLElement {
  const known = pairs.filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value));
  return h("dl.facts", {}, ...known.map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
}

export function table<T>(rows: readonly T[], columns: Column<T>[], whenEmpty = "None."): HTMLElement {
  if (rows.length === 0) {
    return empty(whenEmpty);
  }
  const className = (column: Column<T>) => (column.isNumber ? "number" : "");
  const head = columns.map((column) => h("th", { scope: "col", className: className(column) }, column.heading));
  const body = rows.map((row) => h("tr", {}, ...columns.map((column) => h("td", { className: className(column) }, column.cell(row)))));
  return h("table", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body));
}

/** A record beside a view of the land. */
export const split = (panel: Child, view: Child): HTMLElement => h("div.split", {}, h("article.panel", {}, panel), view);

export const sheet = (...content: Child[]): HTMLElement => h("article.sheet", {}, content);

export function emblem(): SVGElement {
  const cube = "M12 2l9 5v10l-9 5-9-5V7zM3 7l9 5 9-5M12 12v10M3 12l9 5 9-5";
  return svg("svg", { class: "emblem", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: cube }));
}

export function northArrow(): SVGElement {
  const arrow = [svg("path", { d: "M12 9l4 13-4-3-4 3z" }), svg("text", { x: 12, y: 7 }, "N")];
  return svg("svg", { class: "north", viewBox: "0 0 24 24", "aria-hidden": "true" }, arrow);
}
