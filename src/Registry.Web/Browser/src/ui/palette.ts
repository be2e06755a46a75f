/** Red is kept for faults, and this blue for what the user has chosen. */
export const colours = {
  ink: "#26343f",
  fault: "#d3231a",
  warning: "#c77700",
  chosen: "#6ba7d4",
  involved: "#ecce82",
  faultEdge: "#8e120c",
  cover: "#d9cca9",
  wall: "#cfcdc8",
  surroundings: "#dedcd4",
};

const classes: Record<string, string> = {
  lot: "#f0dfb4",
  stratum: "#b9b2e0",
  "common-property": "#b3d4c4",
  road: "#cdd0d2",
  reserve: "#b5d39a",
  easement: "#4fb0bf",
  restriction: "#c58fc4",
  "depth-limitation": "#a8937c",
  lease: "#e3a45c",
};

const owners = ["#f0dfb4", "#9cc7b4", "#b9b2e0", "#e8b992", "#a9cbe0", "#c9d48f", "#d9aecb", "#d6c26b", "#8fb9bf", "#c2a78f"];

/** A stratum lot has a colour of its own, unlike the lots that it cuts through. */
export const kindOf = (unitClass: string, isStratum: boolean): string => (unitClass === "lot" && isStratum ? "stratum" : unitClass);

export const colourOfKind = (kind: string): string => classes[kind] ?? colours.surroundings;

/** Past the tenth owner, hues are spread by the golden angle, so that few are alike. */
export const colourOfOwner = (rank: number): string =>
  owners[rank] ?? `hsl(${Math.round(rank * 137.5) % 360}, 38%, ${66 + (rank % 3) * 6}%)`;
