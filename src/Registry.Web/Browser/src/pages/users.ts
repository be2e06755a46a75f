import { send } from "../api/client";
import { roles, session } from "../api/session";
import type { Account, SignInLink } from "../api/types";
import { refresh } from "../app/router";
import { type Child, h } from "../ui/dom";
import { words } from "../ui/format";
import { actions, ask, button, type Choice, checkbox, command, field, reveal, select } from "../ui/forms";
import { pagedTable } from "../ui/paged";
import { badge, heading, sheet } from "../ui/parts";

const roleChoices = roles.map((role): Choice => [role, words(role)]);
const pathOf = (name: string) => `users/${encodeURIComponent(name)}`;

export async function usersPage(): Promise<Child> {
  return sheet(
    heading("Administration", "Users"),
    h("p.lead", {}, "A viewer reads the register. A surveyor also lodges plans, a registrar registers them, and an admin manages users."),
    actions(button("Add a user", addUser, "primary")),
    await pagedTable<Account>("users", [
      { heading: "Name", cell: (account) => account.name },
      { heading: "Role", cell: (account) => words(account.role) },
      { heading: "State", cell: stateOf },
      { heading: "", isNumber: true, cell: (account) => account.name !== session.user && stepsFor(account) },
    ]),
  );
}

function stateOf(account: Account): Child {
  if (!account.isEnabled) {
    return badge("Disabled", "bad");
  }
  return account.hasPassword ? badge("Active", "good") : badge("No password yet");
}

function stepsFor(account: Account): Child {
  return [command("Sign-in link", () => showLink(account.name), "quiet"), button("Change", () => changeUser(account), "quiet")];
}

function addUser(): void {
  ask("Add a user", [field("Name", "name", { required: true }), select("Role", "role", roleChoices)], "Add", async (answers) => {
    const { name } = await send<Account>("POST", "users", answers);
    await refresh();
    await showLink(name);
  });
}

function changeUser(account: Account): void {
  const fields = [select("Role", "role", roleChoices, account.role), checkbox("May sign in and use tokens", "enabled", account.isEnabled)];
  ask(account.name, fields, "Save", ({ role, enabled }) =>
    send("PATCH", pathOf(account.name), { role, isEnabled: enabled !== undefined }).then(refresh),
  );
}

async function showLink(name: string): Promise<void> {
  const { link } = await send<SignInLink>("POST", `${pathOf(name)}/link`);
  reveal(`Sign-in link for ${name}`, "It works once, within a day, and lets them set a password.", location.origin + link);
}
