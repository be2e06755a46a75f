import { send } from "../api/client";
import { may, session } from "../api/session";
import type { Lodgement } from "../api/types";
import { remember } from "../app/links";
import { go, refresh } from "../app/router";
import { type Child, h } from "../ui/dom";
import { actions, ask, button, command, textArea } from "../ui/forms";

/** Takes a step, and shows where the lodgement then stands. */
export async function step({ id }: Lodgement, name: string, body?: object): Promise<void> {
  await send("POST", `lodgements/${id}/${name}`, body);
  remember({ finding: null });
  await refresh();
}

/** What this user can do next with a lodgement. */
export function stepsFor(lodgement: Lodgement): Child {
  const { state, accepted, options, surveyor } = lodgement;
  const take = (name: string) => () => step(lodgement, name);
  const registerButton = may("registrar") && accepted && button("Register", () => register(lodgement), "primary");
  if (state === "draft") {
    return actions(
      registerButton,
      accepted !== null && command(accepted ? "Lodge" : "Lodge as it is", take("lodge"), accepted && !registerButton ? "primary" : "plain"),
      button("Discard", () => discard(lodgement)),
    );
  }
  return (
    state === "lodged" &&
    actions(
      registerButton,
      may("registrar") && button("Return", () => sendBack(lodgement)),
      command("Check again", take(`check?${options}`)),
      surveyor === session.user && button("Withdraw", () => withdraw(lodgement)),
    )
  );
}

function register(lodgement: Lodgement): void {
  const advice = h("p", {}, "It is examined again, against the register as it is now. If it passes, its units are created at once.");
  ask(`Register plan ${lodgement.plan}?`, advice, "Register", () => step(lodgement, "register"));
}

function sendBack(lodgement: Lodgement): void {
  const requisition = textArea(`What must ${lodgement.surveyor} mend?`, "requisition");
  ask("Return with a requisition", requisition, "Return", (answers) => step(lodgement, "return", answers));
}

function withdraw(lodgement: Lodgement): void {
  const advice = h("p", {}, "It leaves the queue for good. You can lodge the plan afresh.");
  ask("Withdraw this plan?", advice, "Withdraw", () => step(lodgement, "withdraw"));
}

function discard({ id, file }: Lodgement): void {
  const advice = h("p", {}, `The copy of ${file} and its report are removed.`);
  ask("Discard this draft?", advice, "Discard", () => send("DELETE", `lodgements/${id}`).then(() => go("/lodgements")));
}
