import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["report.js", "read-report.js"],
    languageOptions: { globals: globals.browser },
  },
];
