import fs from "node:fs";
import path from "node:path";
import { bundle } from "../../scripts/bundle.ts";
import { createScratch, scratch } from "./scratch.ts";

/** Builds the bundle once for the whole run, and gives the function that removes it with every test's files. */
export default async function setup() {
  const remove = createScratch();
  await bundle(scratch("bare", "dist"));
  fs.cpSync(scratch("bare"), scratch("installed"), { recursive: true });
  fs.symlinkSync(path.resolve("node_modules"), scratch("installed", "node_modules"), "junction");
  return remove;
}
