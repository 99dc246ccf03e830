// Usage: npm run docs. Rewrites the files that are generated from the code.
import fs from "node:fs/promises";
import path from "node:path";
import { generatedFiles } from "./reference.ts";

for (const [file, content] of Object.entries(await generatedFiles())) {
  await fs.mkdir(path.dirname(file), { recursive: true });
  await fs.writeFile(file, content);
}
