// Prints, as JSON, what web-ifc finds in the slabs of an IFC file. Usage: node read-ifc.js FILE
import console from "node:console";
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { IFCSLAB, IfcAPI, LogLevel } from "web-ifc";

/**
 * @typedef {{ Name: { value: string }, NominalValue: { value: string | number | boolean } }} IfcProperty
 * @typedef {{ Name: { value: string }, HasProperties: IfcProperty[] }} IfcPropertySet
 */

/**
 * @param {IfcPropertySet} set
 * @returns {{ name: string, properties: Record<string, string | number | boolean> }}
 */
function describe(set) {
  const pairs = set.HasProperties.map((p) => [
    p.Name.value,
    p.NominalValue.value,
  ]);
  return { name: set.Name.value, properties: Object.fromEntries(pairs) };
}

const api = new IfcAPI();
await api.Init();
api.SetLogLevel(LogLevel.LOG_LEVEL_ERROR);
const model = api.OpenModel(readFileSync(argv[2]));

const slabs = [];
const ids = api.GetLineIDsWithType(model, IFCSLAB);
for (let i = 0; i < ids.size(); i++) {
  const slab = api.GetLine(model, ids.get(i));
  /** @type {IfcPropertySet[]} */
  const sets = await api.properties.getPropertySets(model, ids.get(i), true);
  slabs.push({
    globalId: slab.GlobalId.value,
    name: slab.Name?.value ?? "",
    meshes: api.GetFlatMesh(model, ids.get(i)).geometries.size(),
    sets: sets.map(describe),
  });
}
console.log(JSON.stringify({ schema: api.GetModelSchema(model), slabs }));
