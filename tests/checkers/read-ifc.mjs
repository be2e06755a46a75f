// Prints what web-ifc finds in an IFC4 file, as JSON: its position, the volumes of its spaces and the properties of its zones.
import { readFileSync } from "node:fs";
import * as ifc from "web-ifc";

const api = new ifc.IfcAPI();
await api.Init();
const model = api.OpenModel(readFileSync(process.argv[2]), { CIRCLE_SEGMENTS: 96 });
const line = (id, deep = false) => api.GetLine(model, id, deep);
const all = (type, deep) => [...api.GetLineIDsWithType(model, type)].map((id) => line(id, deep));

function volumeOf(id) {
  let total = 0;
  const pieces = api.GetFlatMesh(model, id).geometries;
  for (let piece = 0; piece < pieces.size(); piece++) {
    const mesh = api.GetGeometry(model, pieces.get(piece).geometryExpressID);
    const values = api.GetVertexArray(mesh.GetVertexData(), mesh.GetVertexDataSize());
    const corners = api.GetIndexArray(mesh.GetIndexData(), mesh.GetIndexDataSize());
    for (let i = 0; i < corners.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => values.subarray(6 * corners[i + corner]));
      total += (a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])) / 6;
    }
  }
  return total;
}

// web-ifc passes over derived parameters, which are written as stars.
const derived = { [ifc.IFCSIUNIT]: 1, [ifc.IFCGEOMETRICREPRESENTATIONSUBCONTEXT]: 4 };

function hasItsSchemasParameters(id) {
  const raw = api.GetRawLineData(model, id);
  return ifc.ToRawLineData[api.modelSchemaList[model]][raw.type]?.(line(id)).length === raw.arguments.length + (derived[raw.type] ?? 0);
}

const zones = {};
for (const link of all(ifc.IFCRELDEFINESBYPROPERTIES)) {
  const [owner, set] = [line(link.RelatedObjects[0].value), line(link.RelatingPropertyDefinition.value, true)];
  for (const property of owner.type === ifc.IFCZONE ? set.HasProperties : []) {
    const value = property.NominalValue ?? (property.EnumerationValues ?? property.ListValues)[0];
    (zones[owner.Name.value] ??= {})[`${set.Name.value}.${property.Name.value}`] = value.value;
  }
}

const [conversion] = all(ifc.IFCMAPCONVERSION, true);
console.log(JSON.stringify({
  schema: api.GetModelSchema(model),
  crs: conversion.TargetCRS.Name.value,
  origin: [conversion.Eastings.value, conversion.Northings.value],
  malformed: [...api.GetAllLines(model)].filter((id) => !hasItsSchemasParameters(id)),
  spaces: Object.fromEntries(all(ifc.IFCSPACE).map((space) => [space.Name.value, volumeOf(space.expressID)])),
  zones,
}));
