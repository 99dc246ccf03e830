export const SOURCE = { "src/price.js": "export const price = (count) => count * 3;\n" };

/** Test files that each hold one test with no assertion, and so draw one comment. */
export function weakTests(count: number): Record<string, string> {
  const file = (number) => [
    `test/price-${number}.test.js`,
    `import { it } from "vitest";\nimport { price } from "../src/price.js";\n\nit("prices ${number}", () => {\n  price(${number});\n});\n`,
  ];
  return Object.fromEntries(Array.from({ length: count }, (_, index) => file(index + 1)));
}
