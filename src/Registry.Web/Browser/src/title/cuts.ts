import type { Scene } from "../space/scene";
import { encloses, type Flat, type Projection, slice } from "../space/slice";
import type { Child } from "../ui/dom";
import type { Paper } from "./paper";

/** Draws the other units where a plane cuts them: those that own space under the subject, and interests over it. */
export function surroundings(paper: Paper, scene: Scene, project: Projection): { under: Child; over: Child } {
  const cuts = scene.units
    .filter((unit) => !unit.isSubject)
    .map((unit) => ({ unit, rings: unit.bodies.flatMap((body) => slice(body, project)) }))
    .filter(({ rings }) => rings.length > 0);
  const isOver = ({ unit }: (typeof cuts)[number]) => !unit.isPrimary || unit.isStratum;
  const drawn = (cut: (typeof cuts)[number]) => {
    const isInside = (point: Flat) => cut.rings.filter((ring) => encloses(ring, point)).length % 2 === 1;
    return [paper.shape(cut.rings, isOver(cut) ? "interest" : "neighbour"), paper.name(cut.rings, cut.unit.id, isInside)];
  };
  return { under: cuts.filter((cut) => !isOver(cut)).map(drawn), over: cuts.filter(isOver).map(drawn) };
}
