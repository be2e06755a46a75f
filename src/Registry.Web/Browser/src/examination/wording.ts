// The server's messages name options as the command line does. A page names them as its form does.

const names: Record<string, string> = {
  "adopt-parents": "Adopt parents",
  affects: "Affects",
  boundary: "Boundary",
  crs: "CRS",
  extinguishes: "Extinguishes",
  "find-parents": "Find parents",
  fit: "Fit",
  layer: "Layer",
  lots: "Lots",
  "name-field": "Name field",
  origin: "Origin",
  owner: "Owner",
  plan: "Plan number",
  profile: "Profile",
  remainder: "Remainder",
  rotation: "Rotation",
  skip: "Skip",
  snap: "Snap",
};

/** The words that the label of an option's field begins with. */
export const optionName = (flag: string): string => names[flag.slice(2)] ?? flag;

/** The flags that a message names, each with any article before it. No form stands for those of `init`. */
const flags = /(?<=^|\s)(?<!init )(?:(the|any) )?(--[a-z-]+)(?=[\s,;.]|$)/g;

export const flagsIn = (messages: string[]): string[] => [
  ...new Set(messages.flatMap((message) => [...message.matchAll(flags)].map(([, , flag = ""]) => flag))),
];

export function inFormTerms(message: string): string {
  return message.replace(flags, (whole, article, flag, at) => {
    const beginsSentence = at === 0 || message.endsWith(". ", at);
    const lead = article ?? (beginsSentence ? "The option" : "the option");
    return optionName(flag) === flag ? whole : `${lead} “${optionName(flag)}”`;
  });
}
