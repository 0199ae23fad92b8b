// Prints, as JSON, what bcf-js finds in a BCF file. Usage: node read-bcf.js FILE VERSION
import console from "node:console";
import { argv } from "node:process";
import { readMarkups } from "./bcf.js";

/**
 * @param {{ ifc_guid?: string }[] | undefined} components
 * @returns {(string | undefined)[]}
 */
function globalIds(components) {
  return (components ?? []).map((component) => component.ifc_guid);
}

const markups = await readMarkups(argv[2], argv[3]);
const topics = markups.map(({ topic, viewpoints = [] }) => ({
  title: topic?.title,
  status: topic?.topic_status,
  priority: topic?.priority,
  viewpoints: viewpoints.map((viewpoint) => ({
    selection: globalIds(viewpoint.components?.selection),
    visible: globalIds(viewpoint.components?.visibility?.exceptions),
    camera: viewpoint.perspective_camera,
  })),
}));
console.log(JSON.stringify(topics));
