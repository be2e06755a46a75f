import { Problem } from "./api/client";
import { loadSession, session } from "./api/session";
import { focusSearch, masthead } from "./app/masthead";
import { type Page, refresh, route } from "./app/router";
import { loadCatalogue } from "./dealings/catalogue";
import { accountPage } from "./pages/account";
import { dealingsPage } from "./pages/dealings";
import { explorePage } from "./pages/explore";
import { lodgementPage } from "./pages/lodgement";
import { lodgementsPage } from "./pages/lodgements";
import { partyPage } from "./pages/party";
import { planPage } from "./pages/plan";
import { searchPage } from "./pages/search";
import { followLink, signInPage } from "./pages/sign-in";
import { titlePage } from "./pages/title";
import { unitPage } from "./pages/unit";
import { usersPage } from "./pages/users";
import { type Child, fill, h } from "./ui/dom";
import { actions, command } from "./ui/forms";
import { heading, link, sheet } from "./ui/parts";

const pages: [RegExp, Page][] = [
  [/^\/$/, explorePage],
  [/^\/search$/, searchPage],
  [/^\/units\/([^/]+)\/(.+)$/, unitPage],
  [/^\/titles\/([^/]+)\/(.+)$/, titlePage],
  [/^\/plans\/([^/]+)$/, planPage],
  [/^\/parties\/(\d+)$/, partyPage],
  [/^\/dealings$/, dealingsPage],
  [/^\/lodgements$/, lodgementsPage],
  [/^\/lodgements\/(\d+)$/, lodgementPage],
  [/^\/account$/, accountPage],
  [/^\/users$/, usersPage],
];

async function render(signal: AbortSignal): Promise<Child> {
  try {
    if (session.user === null) {
      await loadSession();
    }
    if (location.pathname === "/sign-in") {
      await followLink();
    }
    if (session.user === null) {
      return signInPage();
    }
    await loadCatalogue();
    return await pageHere(signal);
  } catch (error) {
    if (error instanceof Problem && error.status === 401) {
      session.user = null;
      return signInPage(location.pathname === "/sign-in" ? error.message : "Your session has ended.");
    }
    return errorPage(error);
  }
}

function pageHere(signal: AbortSignal): Child | Promise<Child> {
  for (const [pattern, page] of pages) {
    const match = pattern.exec(location.pathname);
    if (match) {
      return page({ parts: match.slice(1).map((part) => decodeURIComponent(part).trim()), signal });
    }
  }
  throw new Problem(404, "There is no page at this address.");
}

function errorPage(error: unknown): Child {
  const status = error instanceof Problem ? error.status : 0;
  const title = { 403: "Not allowed", 404: "Not found" }[status] ?? "This page cannot be shown";
  return sheet(
    heading("Registry", title),
    h("p.lead", { role: "alert" }, error instanceof Error ? error.message : `${error}`),
    actions(command("Try again", refresh), link("/", "Go to the register")),
  );
}

function mount(page: Child): void {
  const main = h("main", { tabIndex: -1 }, page);
  fill(document.body, session.user !== null && masthead(), main);
  (main.querySelector<HTMLElement>("[autofocus]") ?? main).focus();
}

addEventListener("keydown", focusSearch);
route(render, mount);
