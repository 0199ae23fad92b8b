// Prints, as JSON, what bcf-js finds in a BCF 2.1 file. Usage: node read-bcf.js FILE
import console from "node:console";
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { BcfReader } from "@parametricos/bcf-js/dist/2.1/index.js";

/**
 * @param {{ ifc_guid?: string }[] | undefined} components
 * @returns {(string | undefined)[]}
 */
function globalIds(components) {
  return (components ?? []).map((component) => component.ifc_guid);
}

const reader = new BcfReader();
await reader.read(readFileSync(argv[2]));
// The library logs its errors and does not throw them.
if (!reader.project?.markups) {
  throw new Error(`bcf-js could not read ${argv[2]}`);
}

const topics = reader.project.markups.map(({ topic, viewpoints = [] }) => ({
  title: topic?.title,
  priority: topic?.priority,
  viewpoints: viewpoints.map((viewpoint) => ({
    selection: globalIds(viewpoint.components?.selection),
    visible: globalIds(viewpoint.components?.visibility?.exceptions),
    camera: viewpoint.perspective_camera,
  })),
}));
console.log(JSON.stringify(topics));
