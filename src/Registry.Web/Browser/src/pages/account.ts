import { send } from "../api/client";
import { loadSession, session } from "../api/session";
import type { IssuedToken, Token } from "../api/types";
import { go, refresh } from "../app/router";
import { type Child, h } from "../ui/dom";
import { time, words } from "../ui/format";
import { actions, ask, button, command, dialog, field, reveal } from "../ui/forms";
import { pagedTable } from "../ui/paged";
import { heading, section, sheet } from "../ui/parts";

export async function accountPage(): Promise<Child> {
  const tokens = await pagedTable<Token>(
    "tokens",
    [
      { heading: "No.", cell: (token) => `${token.id}` },
      { heading: "Account", cell: (token) => token.account },
      { heading: "For", cell: (token) => token.label },
      { heading: "Issued", cell: (token) => time(token.created) },
      { heading: "", isNumber: true, cell: (token) => button("Revoke", () => revoke(token), "quiet") },
    ],
    "There are no tokens.",
  );
  return sheet(
    heading(words(session.role ?? ""), session.user ?? ""),
    actions(button(session.mayResetPassword ? "Set a password" : "Change password", setPassword), command("Sign out", signOut)),
    section(
      "API tokens",
      h("p", {}, "A program sends one to act as you. ", h("a", { href: "/openapi/v1.json", target: "_blank" }, "The API's description")),
      tokens,
      actions(button("Issue a token", issueToken)),
    ),
  );
}

export function setPassword(): void {
  const secret = { type: "password", required: true };
  const fields = [
    !session.mayResetPassword && field("Current password", "current", { ...secret, autocomplete: "current-password" }),
    field("New password", "password", { ...secret, minLength: 12, autocomplete: "new-password" }, "At least 12 characters."),
  ];
  ask("Your password", fields, "Save", async (answers) => {
    await send("PUT", "/session/password", answers);
    await loadSession();
    await refresh();
    dialog("Your password is set", (close) => [
      h("p", {}, "You are signed out everywhere else."),
      actions(button("Done", close, "primary")),
    ]);
  });
}

async function signOut(): Promise<void> {
  await send("DELETE", "/session");
  await loadSession();
  await go("/");
}

function issueToken(): void {
  ask("Issue a token", field("What is it for?", "label", { required: true }), "Issue", async (answers) => {
    const { token } = await send<IssuedToken>("POST", "tokens", answers);
    await refresh();
    reveal("Your new token", "Copy it now. The register keeps only its hash.", token);
  });
}

function revoke(token: Token): void {
  const warning = h("p", {}, "Any program that uses it will be refused from now on.");
  ask(`Revoke token ${token.id}?`, warning, "Revoke", () => send("DELETE", `tokens/${token.id}`).then(refresh));
}
