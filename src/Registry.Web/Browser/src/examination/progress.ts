import { get, Problem, send } from "../api/client";
import { may } from "../api/session";
import type { Lodgement } from "../api/types";
import { refresh } from "../app/router";
import { type Child, fill, h } from "../ui/dom";
import { command } from "../ui/forms";
import { notice } from "../ui/parts";

const longestPause = 1000;

/** Shows a job at work, and the page afresh when it ends. The job is the server's, so it goes on if the page is closed. */
export function progressOf(lodgement: Lodgement, signal: AbortSignal): Child {
  const path = `lodgements/${lodgement.id}`;
  const stage = h("p", {}, stageOf(lodgement));
  const watch = async (pause: number): Promise<void> => {
    const now = await get<Lodgement>(path).catch((error: Problem) => error);
    if (signal.aborted || location.pathname !== `/${path}`) {
      return;
    }
    const isOver = now instanceof Problem ? now.status >= 400 && now.status < 500 : now.job === null;
    if (isOver) {
      return refresh();
    }
    fill(stage, now instanceof Problem ? "The server is not answering. Still trying." : stageOf(now));
    setTimeout(watch, pause, Math.min(pause * 1.5, longestPause));
  };
  setTimeout(watch, 100, 150);

  const isCheck = lodgement.job === "check";
  const cancel = (isCheck || may("registrar")) && command("Cancel", () => send("POST", `${path}/cancel`));
  return notice("busy", isCheck ? "Examining the plan" : "Registering the plan", stage, h("progress", { ariaLabel: "At work" }), cancel);
}

function stageOf({ isRunning, jobSeconds }: Lodgement): string {
  return `${isRunning ? "Testing each unit, and each against its neighbours" : "Waiting for its turn"}: ${jobSeconds ?? 0} s so far.`;
}
