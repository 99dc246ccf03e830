// The one folder that holds a run's bundle and temporary files. The tests and the demo each make one.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Makes the folder, for this process and those that it starts, and gives the function that removes it. */
export function createScratch(): () => void {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "assay-test-")));
  process.env.ASSAY_TEST_SCRATCH = folder;
  return () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

export function scratch(...names: string[]): string {
  return path.join(process.env.ASSAY_TEST_SCRATCH, ...names);
}
