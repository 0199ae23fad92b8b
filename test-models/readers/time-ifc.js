// Prints the seconds that web-ifc takes to read and open a file, and to mesh it if asked.
// Usage: node time-ifc.js open|mesh FILE
import console from "node:console";
import { readFileSync } from "node:fs";
import { performance } from "node:perf_hooks";
import { argv } from "node:process";
import { IfcAPI, LogLevel } from "web-ifc";

const api = new IfcAPI();
await api.Init();
api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);

const start = performance.now();
const model = api.OpenModel(readFileSync(argv[3]));
if (model < 0) {
  throw new Error(`web-ifc cannot open ${argv[3]}`);
}
if (argv[2] === "mesh") {
  api.StreamAllMeshes(model, () => {});
}
console.log((performance.now() - start) / 1000);
