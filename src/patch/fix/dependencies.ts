import { joinPath } from "../../code/imports/locations.ts";
import { uniqueBy } from "../../support/collections.ts";
import { UsageError } from "../../support/errors.ts";
import { type Check, lineOf } from "../checks.ts";
import type { Workshop } from "../workshop.ts";

interface LockCommands {
  lockfile: string;
  /** Fails when something is wrong with the lockfile, and changes nothing. */
  check: string;
  write: string;
}

const STALE: LockCommands[] = [
  {
    lockfile: "package-lock.json",
    check: "npm ci --dry-run --ignore-scripts --no-audit",
    write: "npm install --package-lock-only --ignore-scripts --no-audit",
  },
  {
    lockfile: "pnpm-lock.yaml",
    check: "pnpm install --lockfile-only --frozen-lockfile --ignore-scripts",
    write: "pnpm install --lockfile-only --no-frozen-lockfile --ignore-scripts",
  },
  { lockfile: "uv.lock", check: "uv lock --locked", write: "uv lock" },
  { lockfile: "poetry.lock", check: "poetry check --lock", write: "poetry lock" },
  { lockfile: "go.mod", check: "go list -deps -test ./...", write: "go mod tidy" },
  { lockfile: "Cargo.lock", check: "cargo update --workspace --locked", write: "cargo update --workspace" },
];

/** Without `--force`, npm takes only the updates that the manifest's ranges allow. */
const AUDIT: LockCommands = {
  lockfile: "package-lock.json",
  check: "npm audit --package-lock-only",
  write: "npm audit fix --package-lock-only --ignore-scripts",
};

/** The checks of the repository's lockfiles. They use the network, so there are none unless installing is allowed. */
export async function dependencyChecks(workshop: Workshop, withAudit: boolean): Promise<Check[]> {
  if (!workshop.mayInstall) {
    if (withAudit) throw new UsageError("Updating a dependency needs the network", "Pass --install");
    return [];
  }
  const [projects, files] = await Promise.all([workshop.projectsAt(workshop.start), workshop.files()]);
  const checks = projects.flatMap(({ folder }) =>
    [...STALE, ...(withAudit ? [AUDIT] : [])]
      .filter(({ lockfile }) => files.has(joinPath(folder, lockfile)))
      .map(({ check, write }): Check => {
        const invocation = { folder, argv: check.split(" ") };
        return {
          line: lineOf(invocation),
          kind: "dependencies",
          invocation,
          write: { folder, argv: write.split(" ") },
          network: true,
        };
      }),
  );
  return uniqueBy(checks, ({ line }) => line);
}
