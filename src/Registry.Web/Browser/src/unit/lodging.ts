import { send } from "../api/client";
import type { Report } from "../api/types";
import { refresh } from "../app/router";
import { inFormTerms } from "../examination/wording";
import { type Child, h } from "../ui/dom";
import { type Answers, ask, field, row } from "../ui/forms";
import { notice } from "../ui/parts";

/** Asks for a dealing's particulars, and lodges it. Pressing twice, or again after a lost answer, lodges it once. */
export function lodgeDealing(title: string, fields: Child, path: string, bodyOf: (answers: Answers) => object): void {
  const key = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const formalities = h(
    "details",
    {},
    h("summary", {}, "Deed and date of effect"),
    row(field("Deed", "deed", { type: "file" }), field("Took effect on", "effective", { type: "date" }, "Blank for now.")),
  );
  ask(title, [fields, formalities], "Register", async (answers, data) => {
    const effective = answers.effective && new Date(`${answers.effective}T00:00`).toISOString();
    const body = { ...bodyOf(answers), effective, source: await documentOf(data.get("deed")) };
    const report = await send<Report>("POST", path, body, { "Idempotency-Key": key });
    const messages = report.findings.map((finding) => inFormTerms(finding.message)).join(" ");
    if (!report.accepted) {
      throw new Error(messages);
    }
    await refresh();
    const receipt = report.dealings.map((dealing) =>
      notice("good", `Registered as dealing ${dealing.number}`, dealing.summary, " ", messages),
    );
    document.querySelector(".heading")?.after(...receipt);
  });
}

async function documentOf(file: FormDataEntryValue | null): Promise<{ name: string; content: string } | undefined> {
  if (!(file instanceof File) || file.name === "") {
    return undefined;
  }
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  return { name: file.name, content: `${reader.result}`.split("base64,")[1] ?? "" };
}
