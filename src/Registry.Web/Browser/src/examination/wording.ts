// The server's messages name options as the API's parameters. A page names them as its form does.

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
export const optionName = (option: string): string => names[option] ?? option;

const mentions = /(?<=\boption )'([a-z-]+)'/g;

export const optionsIn = (messages: string[]): string[] => [
  ...new Set(messages.flatMap((message) => [...message.matchAll(mentions)].map(([, option = ""]) => option))),
];

export const inFormTerms = (message: string): string => message.replace(mentions, (_, option) => `“${optionName(option)}”`);
