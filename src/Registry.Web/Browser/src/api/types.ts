export interface Page<T> {
  items: T[];
  next: number | null;
}

export interface Finding {
  rule: string;
  severity: "error" | "warning" | "note";
  units: string[];
  message: string;
  messageParts?: MessagePart[] | null;
  at: [number, number, number | null] | null;
  depth: number | null;
}

export interface Sized {
  id: string;
  class: string;
  area: number | null;
  volume: number | null;
}

export interface Report {
  plan: string | null;
  accepted: boolean;
  crs: string | null;
  units: Sized[];
  findings: Finding[];
  dealings: { number: number; summary: string }[];
}

export interface Inspection {
  format: string;
  plan: string | null;
  crs: string | null;
  extinguishes: string[];
  storeys: { name: string }[];
  lots: { rule: string; units: number }[];
  suggestions: { option: string; value: string | null; reason: string; reasonParts?: MessagePart[] | null }[];
  idleOptions?: string[] | null;
}

export interface Lodgement {
  id: number;
  state: "draft" | "lodged" | "withdrawn" | "returned" | "registered";
  surveyor: string;
  file: string;
  options: string;
  plan: string | null;
  accepted: boolean | null;
  created: string;
  lodged: string | null;
  registrar: string | null;
  decided: string | null;
  requisition: string | null;
  dealing: number | null;
  job: "check" | "register" | null;
  isRunning: boolean;
  jobSeconds: number | null;
  error: string | null;
  errorParts?: MessagePart[] | null;
}

export interface Owner {
  party: string;
  partyId: number;
  share: string;
}

export interface Encumbrance {
  id: string;
  kind: string;
  party: string | null;
  rank: number | null;
  amount: number | null;
  from: string | null;
  until: string | null;
  description: string | null;
  benefits: string[];
}

export interface Part {
  part: number;
  label: string | null;
  area: number;
  volume: number | null;
  lower: number | null;
  upper: number | null;
}

export interface Unit extends Sized {
  level: string;
  state: "current" | "extinguished";
  description: string | null;
  use: string | null;
  address: string | null;
  titles: string[];
  parentTitles: string[];
  parts: Part[];
  owners: Owner[];
  encumbrances: Encumbrance[];
  relations: { kind: string; unit: string; volume: number | null; area: number | null }[];
  memberships: { corporation: string; entitlement: number; liability: number }[];
  parents: string[];
  children: string[];
}

export interface Dealing {
  number: number;
  kind: string;
  summary: string;
  recorded: string;
  effective: string;
  lodgedBy: string;
  reason: string | null;
  correctedBy: number | null;
  hash?: string;
}

export interface History {
  dealings: Dealing[];
  ancestors: { id: string; generation: number }[];
  descendants: { id: string; generation: number }[];
}

export interface Overview {
  crs: string | null;
  extent: [west: number, south: number, east: number, north: number] | null;
}

export interface MessagePart {
  text: string | null;
  dealing: string | null;
  option: string | null;
}

export interface FormField {
  name: string;
  member: string;
  label: string;
  help: string;
  placeholder: string;
  group: string | null;
  kind: string;
  json: string;
  choices: string[];
  isArgument: boolean;
  isRequired: boolean;
  isRepeatable: boolean;
  isCommon: boolean;
}

export interface DealingForm {
  name: string;
  title: string;
  summary: string;
  route: string;
  role: "viewer" | "surveyor" | "registrar" | "admin";
  takesFile: boolean;
  fields: FormField[];
}
