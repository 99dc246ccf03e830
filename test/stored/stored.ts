// `fixtures/1` holds what the first release wrote, which users keep and later releases must open whole.
// Never edit those files: a new version of a format gets a new folder beside them.
import fs from "node:fs";
import path from "node:path";

export const storedPath = (name: string) => path.join(import.meta.dirname, "fixtures/1", name);

export const stored = (name: string) => fs.readFileSync(storedPath(name), "utf8");
