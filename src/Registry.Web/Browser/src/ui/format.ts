const hardSpace = "\u00a0";
const days = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric" });
const clock = new Intl.DateTimeFormat("en-GB", { hour: "2-digit", minute: "2-digit" });

/** Thousands are set apart by a space, which no reader takes for a decimal sign. */
export function number(value: number, decimals = 2): string {
  const text = Math.abs(value).toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  return (value < 0 && /[1-9]/.test(text) ? "−" : "") + text.replaceAll(",", hardSpace);
}

export const area = (value: number | null): string => (value === null ? "" : `${number(value)}\u00a0m²`);

export const volume = (value: number | null): string => (value === null ? "" : `${number(value)}\u00a0m³`);

export function heights(lower: number | null, upper: number | null): string {
  if (lower === null) {
    return upper === null ? "All heights" : `Below ${number(upper)}\u00a0m`;
  }
  return upper === null ? `Above ${number(lower)}\u00a0m` : `${number(lower)} to ${number(upper)}\u00a0m`;
}

export const position = (east: number, north: number): string => `E\u00a0${number(east)}\u2002N\u00a0${number(north)}`;

/** A day alone is the same day in every time zone. */
export const day = (text: string): string => days.format(new Date(text.length === 10 ? `${text}T12:00` : text));

export const time = (text: string): string => `${day(text)}, ${clock.format(new Date(text))}`;

export const counted = (count: number, noun: string): string => `${number(count, 0)} ${noun}${count === 1 ? "" : "s"}`;

/** A code such as `common-property`, as people write it. */
export const words = (code: string): string => code.charAt(0).toUpperCase() + code.slice(1).replaceAll("-", " ");

export const share = (fraction: string): string => (fraction === "1/1" ? "Whole" : fraction);

export function splitId(id: string): { name: string; plan: string } {
  const slash = id.lastIndexOf("/");
  return { name: id.slice(0, slash), plan: id.slice(slash + 1) };
}

export function listOf(text = "", separator = ","): string[] {
  const items = text.split(separator).map((item) => item.trim());
  return items.filter((item) => item !== "");
}

/** Keeps each coordinate in a message on the line of its letter, and each measure on that of its unit. */
export const unbroken = (message: string): string => message.replace(/(?<=\b[ENH]) (?=-?\d)|(?<=\d) (?=mm?\b)/g, hardSpace);
