// Verifies a register's hashes by docs/hashes.md alone: node verify-hashes.mjs PAGE < HISTORY
// HISTORY is JSON: {table: {types: {column: type}, rows: [{column: text, array of texts, or null}]}}, for schema ladm.
// It prints a line for each fault, and then the last hash.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

const { dealing: dealings, ...tables } = JSON.parse(readFileSync(0, "utf8"));
const pageRows = readFileSync(process.argv[2], "utf8").split("## Version 1")[1].matchAll(/^\| `(\w+)` \| (`.*`) \|$/gm);
const v1Columns = new Map([...pageRows].map(([, table, names]) => [table, ["begin_dealing", ...names.match(/\w+/g)]]));
const v1DealingColumns = ["id", "number", "kind", "summary", "lodged_by", "reason", "recorded_at", "effective_at", "settings",
  "corrects", "request_key", "request_hash", "content_hash"];
const rebuiltTables = ["la_point", "la_boundary_face", "la_boundary_face_string"];

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const sha256 = (bytes) => createHash("sha256").update(bytes).digest();
const hex = (text) => Buffer.from(text.replace(/^\\x|-/g, ""), "hex");
const int = (size, value) => hex(BigInt.asUintN(size * 8, BigInt(value)).toString(16).padStart(size * 2, "0"));
const list = (items) => Buffer.concat(items.map((item) => (item === null ? int(4, -1) : join(int(4, Buffer.from(item).length), item))));
const named = (pairs) => pairs.map(([name, bytes]) => join(name, [0], bytes)).sort(Buffer.compare);
const decimal = (text) => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);

function time(size, text, count) {
  const limit = 1n << BigInt(size * 8 - 1);
  return int(size, { infinity: limit - 1n, "-infinity": -limit }[text] ?? count());
}

function microseconds(text) {
  const [, day, clock, fraction = ""] = text.match(/^(\S+) ([\d:]+)(?:\.(\d+))?\+00$/);
  return BigInt(Date.parse(`${day}T${clock}Z`) - Date.UTC(2000, 0)) * 1000n + BigInt(fraction.padEnd(6, "0"));
}

// Strings and numbers are marked before parsing, so that no number passes through a double.
const parseJson = (text) => JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|-?[\d.]+/g,
  (token) => (token[0] === '"' ? `"s${token.slice(1)}` : `"n${decimal(token)}"`)));

function json(item) {
  if (typeof item === "string") return join(item);
  if (Array.isArray(item)) return join("a", list(item.map(json)));
  if (item === null || typeof item === "boolean") return join(`l${item}`);
  return join("o", list(named(Object.entries(item).map(([key, member]) => [key.slice(1), json(member)]))));
}

const encoders = {
  text: (text) => join(text),
  bytea: hex,
  uuid: hex,
  geometry: hex,
  boolean: (text) => join([text === "true" ? 1 : 0]),
  integer: (text) => int(8, text),
  bigint: (text) => int(8, text),
  "double precision": (text) => join(new Float64Array([Number(text)]).buffer).reverse(),
  numeric: (text) => join(decimal(text)),
  date: (text) => time(4, text, () => (Date.parse(text) - Date.UTC(2000, 0)) / 86_400_000),
  "timestamp with time zone": (text) => time(8, text, () => microseconds(text)),
  jsonb: (text) => json(parseJson(text)),
};

function valueV2(type, value) {
  if (value === null) return null;
  return Array.isArray(value) ? list(value.map((item) => valueV2(type.slice(0, -2), item))) : encoders[type](value);
}

function fields(types, row, leftOut) {
  const names = Object.keys(types).filter((name) => row[name] !== null && !leftOut.includes(name));
  return named(names.map((name) => [name, valueV2(types[name], row[name])]));
}

function numericV1(text) {
  const [, sign, whole, fraction = ""] = text.match(/^(-?)(\d+)(?:\.(\d+))?$/);
  const wholeDigits = Math.ceil(whole.length / 4);
  const digits = (whole.padStart(wholeDigits * 4, "0") + fraction + "000").match(/\d{4}/g).map(Number);
  const first = digits.findIndex(Boolean);
  const kept = first < 0 ? [] : digits.slice(first, digits.findLastIndex(Boolean) + 1);
  const power = first < 0 ? 0 : wholeDigits - 1 - first;
  return join(...[kept.length, power, sign ? 0x4000 : 0, fraction.length, ...kept].map((part) => int(2, part)));
}

function valueV1(type, value) {
  if (value === null) return null;
  if (type === "integer") return int(4, value);
  if (type === "numeric") return numericV1(value);
  if (type === "jsonb") return join([1], value);
  if (!Array.isArray(value)) return valueV2(type, value);
  const element = type.slice(0, -2);
  const code = { text: 25, bigint: 20, integer: 23, "double precision": 701, uuid: 2950 }[element];
  const header = value.length === 0 ? [0, 0, code] : [1, value.includes(null) ? 1 : 0, code, value.length, 1];
  return join(...header.map((part) => int(4, part)), list(value.map((item) => valueV1(element, item))));
}

const quoted = (text) => (text !== null && /^$|["\\(), \t-\r]/.test(text) ? `"${text.replace(/["\\]/g, "$&$&")}"` : text);
const versions = {
  1: {
    row(table, types, row) {
      const columns = v1Columns.get(table) ?? [];
      const bytes = list([table, ...columns.map((name) => valueV1(types[name], row[name]))]);
      const trimmed = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0xff) + 1);
      return join(trimmed, list(fields(types, row, [...columns, "end_dealing"])));
    },
    dealing: (row) => join(
      `(${v1DealingColumns.map((name) => quoted(row[name])).join(",")})`,
      list(fields(dealings.types, row, [...v1DealingColumns, "hash", "hash_version"]))),
  },
  2: {
    row: (table, types, row) => list([table, ...fields(types, row, ["end_dealing"])]),
    dealing: (row) => list(["dealing", ...fields(dealings.types, row, ["hash"])]),
  },
};

const byId = new Map(dealings.rows.map((dealing) => [dealing.id, { dealing, digests: [] }]));
for (const [table, { types, rows }] of Object.entries(tables)) {
  if (!("begin_dealing" in types) || rebuiltTables.includes(table)) continue;
  for (const row of rows) {
    for (const [sign, id] of [["+", row.begin_dealing], ["-", row.end_dealing]]) {
      const entry = byId.get(id);
      if (entry) entry.digests.push(sha256(join(sign, versions[entry.dealing.hash_version].row(table, types, row))));
      else if (id !== null) console.log(`A row of ${table} names no dealing.`);
    }
  }
}

let previous = Buffer.alloc(0);
const chain = [...byId.values()].sort((a, b) => a.dealing.number - b.dealing.number);
for (const [index, { dealing, digests }] of chain.entries()) {
  const content = sha256(Buffer.concat(digests.sort(Buffer.compare)));
  const hash = sha256(join(previous, versions[dealing.hash_version].dealing(dealing)));
  previous = hex(dealing.hash);
  if (Number(dealing.number) !== index + 1) console.log(`Dealing ${dealing.number} is out of sequence.`);
  if (!content.equals(hex(dealing.content_hash))) console.log(`The rows of dealing ${dealing.number} differ.`);
  if (!hash.equals(previous)) console.log(`Dealing ${dealing.number} differs.`);
}
console.log(previous.toString("hex"));
