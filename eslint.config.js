import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Top to bottom. A folder imports from its own layer and those below; `no-cycle` keeps each layer acyclic. */
const LAYERS = [
  ["cli"],
  ["action", "app"],
  ["bot"],
  ["commands"],
  ["patch", "audit", "setup", "explore"],
  ["review", "triage", "run", "prove"],
  ["runners", "model", "github"],
  ["code"],
  ["repo", "config"],
  ["report"],
  ["support"],
];

/** Libraries that only the named folders may use. */
const GATEKEEPERS = { "@anthropic-ai/*": ["model"], "@octokit/*": ["github", "app"], probot: ["app"] };

const layerRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const above = LAYERS.slice(0, depth).flat();
    const upward = {
      regex: `^(\\.\\./)+(${above.join("|")})/`,
      message: "Imports point down: see docs/architecture.md.",
    };
    const guarded = Object.entries(GATEKEEPERS)
      .filter(([, owners]) => !owners.includes(folder))
      .map(([library, owners]) => ({ group: [library], message: `Go through src/${owners[0]}/.` }));
    return {
      files: [`src/${folder}/**`],
      rules: { "no-restricted-imports": ["error", { patterns: [upward, ...guarded] }] },
    };
  }),
);

export default defineConfig(
  { ignores: ["dist/", "coverage/**", "**/fixtures/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver()],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      // There are no enums here, and this rule is among the slowest.
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  layerRules,
);
