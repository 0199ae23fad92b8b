// Prints the rows of a CSV file as JSON objects. Usage: node read-csv.js FILE
import console from "node:console";
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { parse } from "csv-parse/sync";

console.log(
  JSON.stringify(parse(readFileSync(argv[2]), { bom: true, columns: true })),
);
