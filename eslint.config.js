import js from "@eslint/js";
import globals from "globals";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
  property,
  message: "Build elements with dom.js, so that text stays text.",
}));

export default [
  { ignores: ["target/", "site/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-var": "error",
      "no-restricted-properties": ["error", ...markup],
    },
  },
  { files: ["web/**"], languageOptions: { globals: globals.browser } },
  { files: ["web/site/service-worker.js"], languageOptions: { globals: globals.serviceworker } },
  { files: ["bindings/**", "bench/**", "tests/npm/**"], languageOptions: { globals: globals.node } },
  // Tests run in Node, and hand some functions to the browser.
  {
    files: ["tests/browser/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
