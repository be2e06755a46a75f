import { type Child, h } from "../ui/dom";
import { button, type Choice, options } from "../ui/forms";
import type { Colouring } from "./looks";
import type { Axis } from "./section";

export interface Settings {
  colouring: Colouring;
  axis?: Axis;
  /** Where the section lies, from 0 to 1 across the subject. */
  depth: number;
  spread: number;
  showsWalls: boolean;
}

interface Offers {
  hasOwners: boolean;
  hasStoreys: boolean;
  hasWalls: boolean;
}

const sections: Choice[] = [
  ["", "None"],
  ["z", "Level"],
  ["y", "East–west"],
  ["x", "North–south"],
];

const colourings: Choice[] = [
  ["class", "Class"],
  ["owner", "Owner"],
];

export const usualSettings: Settings = { colouring: "class", depth: 0.5, spread: 0, showsWalls: false };

/** The controls of a 3D view. Those that would do nothing in this scene are left out. */
export function toolbar(offers: Offers, change: (changed: Partial<Settings>) => void, reset: () => void, readout: Child): HTMLElement {
  const depth = slider("Position of the section", 1, usualSettings.depth, (value) => change({ depth: value }));
  depth.hidden = true;
  const chooseSection = (axis: string) => {
    depth.hidden = axis === "";
    change({ axis: (axis || undefined) as Axis | undefined });
  };
  const walls = h("input", { type: "checkbox", onchange: () => change({ showsWalls: walls.checked }) });
  return h(
    "div.toolbar",
    { role: "group", ariaLabel: "View" },
    offers.hasOwners &&
      h(
        "label",
        {},
        "Colour",
        menu("Colour", colourings, (value) => change({ colouring: value as Colouring })),
      ),
    h("label", {}, "Section", menu("Section", sections, chooseSection), depth, readout),
    offers.hasStoreys &&
      h(
        "label",
        {},
        "Pull apart",
        slider("Pull apart", 2, 0, (spread) => change({ spread })),
      ),
    offers.hasWalls && h("label", {}, walls, "Walls"),
    button("Fit", reset, "quiet"),
  );
}

function menu(ariaLabel: string, choices: Choice[], choose: (value: string) => void): HTMLElement {
  const element = h("select", { ariaLabel, onchange: () => choose(element.value) }, options(choices));
  return element;
}

function slider(ariaLabel: string, max: number, value: number, slide: (value: number) => void): HTMLElement {
  const element = h("input", { type: "range", ariaLabel, max: `${max}`, step: `${max / 200}`, value: `${value}` });
  element.oninput = () => slide(element.valueAsNumber);
  return element;
}
