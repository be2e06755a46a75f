import { send } from "../api/client";
import { loadSession } from "../api/session";
import { refresh } from "../app/router";
import { type Child, h } from "../ui/dom";
import { type Answers, field, form } from "../ui/forms";
import { emblem, notice } from "../ui/parts";

/** Spends the one-time secret in the address, if there is one, and takes it out of the browser's history. */
export async function followLink(): Promise<void> {
  const secret = location.hash.slice(1);
  if (secret !== "") {
    history.replaceState(null, "", "/sign-in");
    await send("POST", "/session/link", { secret });
    await loadSession();
  }
  history.replaceState(null, "", "/");
}

/** Stands in for whichever page was asked for, which appears once the user has signed in. */
export function signInPage(reason?: string): Child {
  document.title = "Sign in · Registry";
  const fields = [
    field("Name", "name", { required: true, autocomplete: "username", autofocus: true }),
    field("Password", "password", { required: true, type: "password", autocomplete: "current-password" }),
  ];
  return h(
    "div.gate",
    {},
    h("h1.wordmark", {}, emblem(), "Registry"),
    h("p", {}, "Who owns which space: on the ground, above it and below it."),
    h(
      "div.card",
      {},
      reason && notice("warn", reason),
      form(fields, "Sign in", signIn),
      h("p.muted", {}, "New here, or without your password? An administrator can give you a link."),
    ),
  );
}

async function signIn({ name, password }: Answers): Promise<void> {
  await loadSession();
  await send("POST", "/session", { name, password: password ?? "" });
  await refresh();
}
