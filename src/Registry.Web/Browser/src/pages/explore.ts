import { get } from "../api/client";
import { may, session } from "../api/session";
import type { Location, Overview, PageOfDealingEntry, Scene } from "../api/types";
import { asked, dated, hereWith, parameter, partyLink, remember, unitLink, unitLinks } from "../app/links";
import { go, type Visit } from "../app/router";
import { dropAnywhere } from "../examination/drop-zone";
import { PlanView } from "../map/plan-view";
import { Viewport } from "../map/viewport";
import { Viewer } from "../space/viewer";
import { type Child, fill, h, joined } from "../ui/dom";
import { heights, position } from "../ui/format";
import { actions, button } from "../ui/forms";
import { facts, failure, heading, link, section, sheet, split, stacked, table } from "../ui/parts";
import { historyOf } from "../unit/relatives";
import { setPassword } from "./account";

/** The widest stretch of ground that is shown in 3D, in metres. */
const widestScene = 600;

export async function explorePage({ signal }: Visit): Promise<Child> {
  const [{ crs, extent }, dealings] = await Promise.all([get<Overview>("register"), get<PageOfDealingEntry>(asked("dealings?limit=5"))]);
  const invitation = h("a.button.primary", { href: "/lodgements" }, "Examine a plan");
  const lodge = may("surveyor") && [actions(invitation), dropAnywhere(signal)];
  const welcome =
    session.mayResetPassword && h("p.muted", {}, "You came by a link. To come back, ", button("set a password", setPassword, "quiet"), ".");
  if (extent === null) {
    return sheet(heading("Register", "Nothing is registered yet"), h("p.lead", {}, "The first plan will appear here."), lodge, welcome);
  }

  const [view, spot] = [viewportOf(extent), numbersIn("spot", 2) as [number, number] | undefined];
  const answer = h("div", { ariaLive: "polite" });
  const showSpot = async (east: number, north: number) => {
    remember({ spot: `${east.toFixed(3)},${north.toFixed(3)}` });
    fill(answer, await stackAt(east, north).catch((error) => failure("That spot could not be looked up", error)));
  };
  fill(answer, spot && (await stackAt(...spot)));
  const isIn3d = parameter("view") === "3d";
  const element = isIn3d ? await spaceView(view, signal) : planView(view, spot, signal, showSpot);
  element.append(viewSwitch(isIn3d));
  const panel = [
    heading(crs, "The register"),
    h(
      "p.lead",
      {},
      isIn3d
        ? "Drag to turn, scroll to zoom, and click a unit to see whose it is."
        : "Click anywhere to see who owns the space there, from the sky down.",
    ),
    lodge,
    welcome,
    answer,
    section("Latest dealings", historyOf(dealings.items), link(dated("/dealings"), "All dealings")),
  ];
  return split(panel, element);
}

function numbersIn(name: string, count: number): number[] | undefined {
  const numbers = parameter(name)?.split(",").map(Number);
  return numbers?.length === count && numbers.every((value) => Math.abs(value) < 1e9) ? numbers : undefined;
}

function viewportOf([west, south, east, north]: NonNullable<Overview["extent"]>): Viewport {
  const whole = [
    (west + east) / 2,
    (south + north) / 2,
    0.75 * Math.min((innerWidth - 460) / (east - west), innerHeight / (north - south)),
  ];
  const [middleEast = 0, middleNorth = 0, scale = 1] = numbersIn("map", 3) ?? whole;
  return new Viewport(middleEast, middleNorth, scale);
}

function planView(
  view: Viewport,
  spot: [number, number] | undefined,
  signal: AbortSignal,
  onSpot: (e: number, n: number) => void,
): HTMLElement {
  const onRest = () =>
    location.pathname === "/" && remember({ map: `${view.east.toFixed(2)},${view.north.toFixed(2)},${view.scale.toPrecision(4)}` });
  return Object.assign(new PlanView(view, signal, { onSpot, onRest }), { spot }).element;
}

async function spaceView({ east, north, scale, width }: Viewport, signal: AbortSignal): Promise<HTMLElement> {
  const half = Math.min(widestScene, width / scale) / 2;
  const scene = await get<Scene>(asked(`scene?bbox=${[east - half, north - half, east + half, north + half]}`));
  return new Viewer(scene, signal, { linkTo: unitLink }).element;
}

function viewSwitch(isIn3d: boolean): HTMLElement {
  const tab = (text: string, view: string | null) =>
    h("button", { ariaPressed: `${isIn3d === (view !== null)}`, onclick: () => go(hereWith({ view })) }, text);
  return h("div.switch", { role: "group", ariaLabel: "Kind of view" }, tab("Plan", null), tab("3D", "3d"));
}

async function stackAt(east: number, north: number): Promise<Child> {
  const { stack, interests } = await get<Location>(asked(`at?e=${east}&n=${north}`));
  const layers = table(
    stack,
    [
      { heading: "Unit", cell: (layer) => stacked(unitLink(layer.unit), joined(layer.owners.map(partyLink))) },
      { heading: "Heights", isNumber: true, cell: (layer) => heights(layer.lower, layer.upper) },
    ],
    "No registered unit holds this space.",
  );
  return section(position(east, north), layers, facts(["Interests", unitLinks(interests)]));
}
