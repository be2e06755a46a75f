// Reads an OpenAPI document from standard input, and prints the TypeScript types of its answers for the pages.
// Paths and request bodies are left out, so that a new dealing does not change the result.
import { text } from "node:stream/consumers";
import openapiTS, { astToString } from "openapi-typescript";

const document = JSON.parse(await text(process.stdin));
const names = new Set();

function collectSchemaNames(node) {
  const name = node?.$ref?.split("/").at(-1);
  if (name !== undefined && !names.has(name)) {
    names.add(name);
    collectSchemaNames(document.components.schemas[name]);
  } else if (typeof node === "object" && node !== null) {
    Object.values(node).forEach(collectSchemaNames);
  }
}

for (const operation of Object.values(document.paths).flatMap(Object.values)) {
  for (const response of Object.values(operation.responses)) {
    collectSchemaNames(response.content?.["application/json"]);
    collectSchemaNames(response.content?.["application/problem+json"]);
  }
}

// A format, such as int64, would only add a comment above each member.
const withoutFormats = (schema) =>
  JSON.parse(JSON.stringify(schema), (key, value) => (key === "format" && typeof value === "string" ? undefined : value));

const schemas = Object.fromEntries([...names].sort().map((name) => [name, withoutFormats(document.components.schemas[name])]));
const types = await openapiTS(
  { openapi: document.openapi, info: document.info, components: { schemas } },
  { arrayLength: true, rootTypes: true, rootTypesNoSchemaPrefix: true, silent: true },
);

console.log("// Generated from the OpenAPI document. To renew it: REGISTRY_WRITE_TYPES=1 scripts/test --filter PageTypeTests");
process.stdout.write(astToString(types));
