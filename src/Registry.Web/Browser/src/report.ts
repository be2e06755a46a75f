// The report as a file of its own: all that it shows is inside it.
import type { PlanReport, Scene } from "./api/types";
import { Examination } from "./examination/examination";
import { h } from "./ui/dom";
import { emblem, heading, notice, split } from "./ui/parts";

const embedded = <T>(id: string): T => JSON.parse(document.getElementById(id)?.textContent ?? "");

const report = embedded<PlanReport>("report");
const examination = new Examination(report, embedded<Scene>("scene"), new AbortController().signal);
const caution =
  document.body.dataset.checked === "alone" &&
  notice("warn", "Checked on its own", "It was not compared with the register, so it may still overlap a registered neighbour.");
const head = heading("Examination report", `Plan ${report.plan}`);
const panel = [head, examination.verdict(), caution, examination.findings(), examination.effects(), examination.units()];

document.body.append(h("header.masthead", {}, h("span.wordmark", {}, emblem(), "Registry")), h("main", {}, split(panel, examination.view)));
