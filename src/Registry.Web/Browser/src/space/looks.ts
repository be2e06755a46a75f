import type { SceneUnit } from "../api/types";
import { words } from "../ui/format";
import { colourOfKind, colourOfOwner, colours, kindOf } from "../ui/palette";
import { layers, type Piece } from "./piece";

export type Colouring = "class" | "owner";

/** What the user is attending to. */
export interface Focus {
  chosen?: string;
  /** The units of the finding that is shown. */
  involved?: string[];
}

const others = "Other units";

/** Decides each unit's colour, and how far it can be seen through. */
export class Looks {
  /** What each colour stands for. */
  readonly keys = new Map<string, string>();

  constructor(
    figures: SceneUnit[],
    private readonly colouring: Colouring,
    private readonly focus: Focus,
  ) {
    for (const figure of figures.filter((figure) => this.keyOf(figure) !== others)) {
      this.keys.set(this.keyOf(figure), this.keys.get(this.keyOf(figure)) ?? this.newColour(figure));
    }
    if (figures.some((figure) => this.keyOf(figure) === others)) {
      this.keys.set(others, colours.surroundings);
    }
  }

  /** `presence`, from 0 to 1, weakens a unit that is only part of the surroundings. */
  paint(piece: Piece, figure: SceneUnit, presence: number): void {
    const { chosen, involved } = this.focus;
    const isChosen = figure.id === chosen;
    const colour = isChosen ? colours.chosen : (this.keys.get(this.keyOf(figure)) as string);
    const paint = (opacity: number, edgeOpacity: number, layer: number) =>
      piece.paint({ colour, opacity, edge: colours.ink, edgeOpacity }, layer);

    // Common property wraps its lots, an interest floats over them, and a column's plate may have a tunnel under it.
    const isSeeThrough = !figure.isPrimary || figure.class === "common-property";
    const seeThrough = piece.isBounded || isSeeThrough ? 0.22 : 0.75;
    if (involved?.includes(figure.id)) {
      paint(isSeeThrough ? 0.3 : 0.6, 0.9, layers.seeThrough);
    } else if (involved || !(figure.isSubject || isChosen)) {
      const opacity = seeThrough * (this.keyOf(figure) === others ? 0.5 * presence : 1);
      paint(opacity, (piece.isBounded || isSeeThrough ? 0.2 : 0.3) * presence, layers.surroundings);
    } else if (piece.isBounded && !isSeeThrough) {
      paint(1, 0.65, layers.solid);
    } else {
      paint(isChosen ? Math.max(seeThrough, 0.4) : seeThrough, isSeeThrough && !isChosen ? 0.3 : 0.75, layers.seeThrough);
    }
  }

  private keyOf(figure: SceneUnit): string {
    if (this.focus.involved) {
      return this.focus.involved.includes(figure.id) ? figure.id : others;
    }
    if (figure.id === this.focus.chosen) {
      return figure.id;
    }
    if (this.colouring === "owner") {
      return figure.owners.join(", ") || "No owner";
    }
    return figure.isSubject || !figure.isPrimary ? words(kindOf(figure.class, figure.isStratum)) : others;
  }

  private newColour(figure: SceneUnit): string {
    if (this.focus.involved) {
      return [colours.involved, colours.chosen][this.keys.size] ?? colourOfOwner(this.keys.size);
    }
    if (figure.id === this.focus.chosen) {
      return colours.chosen;
    }
    return this.colouring === "owner" ? colourOfOwner(this.keys.size) : colourOfKind(kindOf(figure.class, figure.isStratum));
  }
}
