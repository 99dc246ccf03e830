import { Config } from "../../../src/config/schema.ts";
import { Repository } from "../../../src/repo/repository.ts";
import type { Files } from "../../support/files.ts";
import { createRepo } from "../../support/repo.ts";

export const DEFAULTS = Config.parse({});

/** The change from `before` to the working tree with `after` written over it. */
export function changeOf(before: Files, after: Files) {
  const repo = createRepo(before);
  repo.write(after);
  repo.git("add", "--all");
  return new Repository(repo.root).stagedChange();
}
