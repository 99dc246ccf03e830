import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { bundle } from "../../scripts/bundle.ts";

/** Builds the bundle once for the whole run, into a temporary folder that also holds every test's files. */
export default async function setup({ provide }) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "assay-test-")));
  await bundle(path.join(scratch, "bare", "dist"));
  fs.cpSync(path.join(scratch, "bare"), path.join(scratch, "installed"), { recursive: true });
  fs.symlinkSync(path.resolve("node_modules"), path.join(scratch, "installed", "node_modules"), "junction");
  provide("scratch", scratch);
  return () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
