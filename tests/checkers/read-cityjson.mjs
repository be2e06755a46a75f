// Prints the volume of each object of a CityJSON file, as JSON, from the triangles that TU Delft's three.js loader makes of it.
import { readFileSync } from "node:fs";
import { Vector3 } from "three";
import { ChunkParser } from "cityjson-threejs-loader/src/parsers/helpers/ChunkParser.js";

const city = JSON.parse(readFileSync(process.argv[2], "utf8"));
const names = Object.keys(city.CityObjects);
const volumes = {};
const scale = new Vector3(...city.transform.scale);

const parser = new ChunkParser();
parser.onchunkload = (coordinates, { objectIds }) => {
  for (let first = 0; first < objectIds.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => new Vector3().fromArray(coordinates, 3 * (first + corner)).multiply(scale));
    const name = names[objectIds[first]];
    volumes[name] = (volumes[name] ?? 0) + a.dot(b.cross(c)) / 6;
  }
};
parser.parse(city);
console.log(JSON.stringify(volumes));
