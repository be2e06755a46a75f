import type { Scene, SceneUnit } from "../api/types";
import { type Projection, slice } from "../space/slice";
import type { Child } from "../ui/dom";
import { splitId } from "../ui/format";
import type { Paper } from "./paper";

const floats = (unit: SceneUnit) => !unit.isPrimary || unit.isStratum;

/** Draws the other units where a plane cuts them: those that own space under the subject, and interests and strata over it. */
export function surroundings(paper: Paper, scene: Scene, project: Projection): { under: Child; over: Child } {
  const { plan } = splitId(scene.units.find((unit) => unit.isSubject)?.id ?? "");
  const drawn = (unit: SceneUnit): Child => {
    const id = splitId(unit.id);
    const cuts = unit.bodies.map((body) => slice(body, project)).filter((rings) => rings.length > 0);
    return cuts.map((rings) => [
      paper.shape(rings, floats(unit) ? "interest" : "neighbour"),
      paper.name(rings, id.plan === plan ? id.name : unit.id),
    ]);
  };
  const others = scene.units.filter((unit) => !unit.isSubject);
  return { under: others.filter((unit) => !floats(unit)).map(drawn), over: others.filter(floats).map(drawn) };
}
