// Prints the median time that web-ifc takes to open an IFC file and mesh its spaces, once warm, and how many it meshed.
import { readFileSync } from "node:fs";
import { IfcAPI, IFCSPACE } from "web-ifc";

const api = new IfcAPI();
await api.Init();
const bytes = readFileSync(process.argv[2]);
const times = [];
let spaces = 0;
for (let run = 0; run < 10; run++) {
  const start = performance.now();
  const model = api.OpenModel(bytes);
  spaces = 0;
  api.StreamAllMeshesWithTypes(model, [IFCSPACE], () => spaces++);
  times.push((performance.now() - start) / 1000);
  api.CloseModel(model);
}

console.log(JSON.stringify({ seconds: times.slice(5).sort((a, b) => a - b)[2], spaces }));
