// The rules for Knick's JavaScript. `make lint` runs ESLint from the repository's root, so paths count from there.

import js from "@eslint/js";
import globals from "globals";

// The modules that release e43eaa9 had. Every other one is linted.
const OLDER = [
  "{answer,api,carry,docs,dom,exercise,export,json,link,main}",
  "{practice,spec,state,teach,template,texts,undo,workbench}",
  "drawing/{drawing,edits,gestures,inspector,paint,shapes,structure,symbols,tools,vectors,view}",
  "form/{catalogue,controls,form,presets,table}",
];

export default [
  { ignores: [".venv*/", "build/", ...OLDER.map((names) => `service/web/static/${names}.js`)] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-eval": "error", "no-implied-eval": "error", "no-var": "error", "prefer-const": "error" },
  },
];
