import { bytes, get, upload } from "../api/client";
import { session } from "../api/session";
import type { Lodgement } from "../api/types";
import { go } from "../app/router";
import { type Child, fill, h } from "../ui/dom";
import { button, command } from "../ui/forms";
import { failure, notice } from "../ui/parts";

interface Sample {
  name: string;
  story: string;
}

/** Takes a plan that is dropped anywhere on the page, and goes to its examination. The element tells how the upload is going. */
export function dropAnywhere(signal: AbortSignal, onHover?: (isOver: boolean) => void): HTMLElement {
  const status = h("div");
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) {
      return;
    }
    event.preventDefault();
    onHover?.(event.type === "dragover");
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) {
      send(file, status, signal);
    }
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { signal });
  }
  return status;
}

/** Invites a plan to be dropped or chosen, and offers the samples. */
export async function dropZone(signal: AbortSignal): Promise<Child> {
  const status = dropAnywhere(signal, (isOver) => zone.classList.toggle("over", isOver));
  const take = (file?: File) => (file ? send(file, status, signal) : Promise.resolve());
  const input = h("input", { type: "file", ariaLabel: "Choose a plan file" });
  input.onchange = () => take(input.files?.[0]).then(() => Object.assign(input, { value: "" }));
  const zone: HTMLElement = h(
    "label.drop",
    {},
    input,
    h("strong", {}, "Drop a plan here, or choose a file"),
    h("span", {}, `LandXML, IFC, JSON-FG, GeoJSON, CityJSON, GeoPackage or a zipped Shapefile, of up to ${session.mostMegabytes} MB.`),
    h("span", {}, "It is examined against the register, and stays your own draft until you lodge it."),
  );

  const samples = (await get<Sample[]>("samples")).map(({ name, story }) => {
    const tryIt = async () => take(new File([await bytes(`samples/${encodeURIComponent(name)}`)], name));
    return h("li", {}, command(name, tryIt, "quiet"), h("small", {}, story));
  });
  return [zone, status, samples.length > 0 && h("ul.samples", { ariaLabel: "Samples to try" }, samples)];
}

async function send(file: File, status: HTMLElement, leaving: AbortSignal): Promise<void> {
  const [cancel, bar] = [new AbortController(), h("progress", { ariaLabel: "Upload" })];
  const signal = AbortSignal.any([cancel.signal, leaving]);
  const showProgress = (part: number) => Object.assign(bar, { value: part });
  fill(
    status,
    notice(
      "busy",
      `Uploading ${file.name}`,
      bar,
      button("Cancel", () => cancel.abort()),
    ),
  );
  try {
    if (file.size > session.mostMegabytes * 1e6) {
      throw new Error(`It is larger than the limit of ${session.mostMegabytes} MB.`);
    }
    const { id } = await upload<Lodgement>(`lodgements?file=${encodeURIComponent(file.name)}`, file, showProgress, signal);
    await go(`/lodgements/${id}`);
  } catch (error) {
    fill(status, !signal.aborted && failure(`${file.name} was not taken`, error));
  }
}
