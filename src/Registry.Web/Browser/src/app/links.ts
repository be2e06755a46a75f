import type { OwnerRecord } from "../api/types";
import { type Child, joined } from "../ui/dom";
import { splitId } from "../ui/format";
import { link } from "../ui/parts";

export const parameter = (name: string): string | null => new URLSearchParams(location.search).get(name);

/** The day or time at which the register is being read, or null for now. */
export const asOf = (): string | null => parameter("as-of");

function withAsOf(path: string, time: string | null): string {
  return time === null ? path : `${path}${path.includes("?") ? "&" : "?"}as-of=${encodeURIComponent(time)}`;
}

/** The address of a page at the date that is being read. */
export const dated = (path: string): string => withAsOf(path, asOf());

/** A path in the API at that date. A day ends by the reader's own clock. */
export function asked(path: string): string {
  const endOfDay = new Date(`${asOf()}T23:59:59.999`);
  return withAsOf(path, Number.isNaN(endOfDay.getTime()) ? asOf() : endOfDay.toISOString());
}

/** A browser removes `.` and `..` from a path, however they are encoded. An added space prevents that, and the server trims it. */
export const segment = (name: string): string => encodeURIComponent(name.replace(/^\.\.?$/, "$& "));

export function unitPath(id: string): string {
  const { name, plan } = splitId(id);
  return `${segment(plan)}/${segment(name)}`;
}

export const unitLink = (id: string): HTMLElement => link(dated(`/units/${unitPath(id)}`), id);

export const unitLinks = (ids: string[]): Child => joined(ids.map(unitLink));

export const planLink = (plan: string, text = plan): HTMLElement => link(dated(`/plans/${segment(plan)}`), text);

export const partyLink = (owner: Pick<OwnerRecord, "party" | "partyId">): HTMLElement =>
  link(dated(`/parties/${owner.partyId}`), owner.party);

/** The present address, with some parameters changed. */
export function hereWith(changes: Record<string, string | null>): string {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) {
      url.searchParams.delete(name);
    } else {
      url.searchParams.set(name, value);
    }
  }
  return url.pathname + url.search;
}

/** Keeps the state of a view in the address, so that it can be sent to somebody. */
export const remember = (changes: Record<string, string | null>): void => history.replaceState(null, "", hereWith(changes));
