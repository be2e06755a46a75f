// The report as a file of its own: all that it shows is inside it.
import type { Report } from "./api/types";
import { Examination } from "./examination/examination";
import type { Scene } from "./space/scene";
import { h } from "./ui/dom";
import { emblem, heading, split } from "./ui/parts";

const embedded = <T>(id: string): T => JSON.parse(document.getElementById(id)?.textContent ?? "");

const report = embedded<Report>("report");
const examination = new Examination(report, embedded<Scene>("scene"), new AbortController().signal);
const panel = [heading("Examination report", `Plan ${report.plan}`), examination.verdict(), examination.findings(), examination.units()];

document.body.append(h("header.masthead", {}, h("span.wordmark", {}, emblem(), "Registry")), h("main", {}, split(panel, examination.view)));
