import { words } from "../ui/format";
import { colourOfKind, colourOfOwner, colours, kindOf } from "../ui/palette";
import { layers, type Piece } from "./piece";
import type { Figure } from "./scene";

export type Colouring = "class" | "owner";

/** What the user is attending to. */
export interface Focus {
  chosen?: string;
  /** The units of the finding that is shown. */
  involved?: string[];
}

/** Decides each unit's colour, and how far it can be seen through. */
export class Looks {
  readonly keys = new Map<string, string>();

  constructor(
    figures: Figure[],
    private readonly colouring: Colouring,
  ) {
    for (const figure of figures.filter((figure) => colouring === "owner" || figure.isSubject)) {
      const colour = colouring === "owner" ? colourOfOwner(this.keys.size) : colourOfKind(kindOf(figure.class, figure.isStratum));
      this.keys.set(this.keyOf(figure), this.keys.get(this.keyOf(figure)) ?? colour);
    }
    if (colouring === "class" && figures.some((figure) => !figure.isSubject)) {
      this.keys.set("Registered neighbours", colours.surroundings);
    }
  }

  paint(piece: Piece, figure: Figure, { chosen, involved }: Focus): void {
    const isInvolved = involved?.includes(figure.id) ?? false;
    const isChosen = figure.id === chosen;
    const isKeyed = figure.isSubject || this.colouring === "owner";
    const colour = (isKeyed && this.keys.get(this.keyOf(figure))) || colours.surroundings;
    const paint = (opacity: number, edgeOpacity: number, layer: number, shown = colour) =>
      piece.paint({ colour: isChosen ? colours.chosen : shown, opacity, edge: colours.ink, edgeOpacity }, layer);

    // Common property wraps its lots, an interest floats over them, and a column's plate may have a tunnel under it.
    const isSeeThrough = !figure.isPrimary || figure.class === "common-property";
    const seeThrough = piece.isBounded || isSeeThrough ? 0.22 : 0.75;
    if (isInvolved) {
      paint(piece.isBounded ? 0.42 : 0.7, 1, layers.seeThrough, involved?.[1] === figure.id ? colours.chosen : colour);
    } else if (involved || !(figure.isSubject || isChosen)) {
      const isFaint = this.colouring === "class" || involved;
      paint(seeThrough * (isFaint ? 0.6 : 1), piece.isBounded ? 0.16 : 0.3, layers.surroundings);
    } else if (piece.isBounded && !isSeeThrough) {
      paint(1, 0.75, layers.solid);
    } else {
      paint(isChosen ? Math.max(seeThrough, 0.4) : seeThrough, isSeeThrough && !isChosen ? 0.3 : 0.75, layers.seeThrough);
    }
  }

  private keyOf(figure: Figure): string {
    return this.colouring === "owner" ? figure.owners.join(", ") || "No owner" : words(kindOf(figure.class, figure.isStratum));
  }
}
