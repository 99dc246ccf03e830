import parser from "@typescript-eslint/parser";
import vitest from "@vitest/eslint-plugin";

export default [
  { files: ["**/*.ts"], languageOptions: { parser } },
  { files: ["**/*.test.ts"], ...vitest.configs.recommended },
];
