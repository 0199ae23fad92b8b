// Prints, as JSON, the errors of each JSON file against a JSON Schema. Usage: node validate.js SCHEMA FILE...
import console from "node:console";
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { Ajv2020 } from "ajv/dist/2020.js";

/** @param {string} file */
const read = (file) => JSON.parse(readFileSync(file, "utf8"));

const validate = new Ajv2020({
  allErrors: true,
  allowUnionTypes: true,
}).compile(read(argv[2]));
const errors = argv
  .slice(3)
  .map((file) =>
    validate(read(file))
      ? []
      : validate.errors?.map(
          (error) =>
            `${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
        ),
  );
console.log(JSON.stringify(errors));
