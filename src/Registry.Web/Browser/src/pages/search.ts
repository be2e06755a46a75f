import type { Match } from "../api/types";
import { asked, hereWith, parameter, partyLink, planLink, unitLink } from "../app/links";
import { type Child, h } from "../ui/dom";
import { words } from "../ui/format";
import { pagedTable } from "../ui/paged";
import { heading, muted, sheet } from "../ui/parts";

const links: Record<Match["kind"], (match: Match) => Child> = {
  unit: (match) => unitLink(match.id),
  plan: (match) => planLink(match.id),
  party: (match) => partyLink({ party: match.label, partyId: Number(match.id) }),
};

export async function searchPage(): Promise<Child> {
  const text = parameter("q") ?? "";
  const isAnywhere = parameter("anywhere") === "true";
  const tab = (label: string, anywhere: "true" | null) =>
    h("a", { href: hereWith({ anywhere }), ariaCurrent: isAnywhere === (anywhere !== null) ? "page" : null }, label);
  const tabs = h("nav.tabs", { ariaLabel: "Which matches" }, tab("Best matches", null), tab("All that contain it", "true"));
  const matches = await pagedTable<Match>(
    asked(`search?q=${encodeURIComponent(text)}&anywhere=${isAnywhere}`),
    [
      { heading: "Match", cell: (match) => links[match.kind](match) },
      { heading: "Kind", cell: (match) => words(match.kind) },
      { heading: "Details", cell: (match) => muted(match.detail) },
    ],
    "Nothing matches. Try a unit such as 2/PS900100, or part of a plan's number, a name, a title reference or an address.",
  );
  return sheet(heading("Search", `“${text}”`), tabs, matches);
}
