import fs from "node:fs";

/** The README and every page of the manual. */
export const PAGES = ["README.md", ...fs.readdirSync("docs", { recursive: true }).map((name) => `docs/${name}`)].filter(
  (file) => file.endsWith(".md"),
);
