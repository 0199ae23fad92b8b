// Reads a BCF file with bcf-js, which has one reader for each version.
import { readFileSync } from "node:fs";
import { BcfReader as Reader30 } from "@parametricos/bcf-js";
import { BcfReader as Reader21 } from "@parametricos/bcf-js/dist/2.1/index.js";

/**
 * @param {string} file
 * @param {string} version
 */
export async function readMarkups(file, version) {
  const reader = version === "3.0" ? new Reader30() : new Reader21();
  await reader.read(readFileSync(file));
  // The library logs its errors and does not throw them.
  if (!reader.project?.markups) {
    throw new Error(`bcf-js could not read ${file}`);
  }
  return reader.project.markups;
}
