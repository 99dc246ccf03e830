import { isTestCode } from "../../code/paths.ts";
import { criticalPaths } from "../../config/policy.ts";
import type { Config } from "../../config/schema.ts";
import { matchPaths } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";
import { isOfTests } from "../fix/model/expectations.ts";
import { isLockfile } from "../gate/settings.ts";
import type { Workshop } from "../workshop.ts";
import { quotedIn, type Work } from "./work.ts";

const MIGRATION = /(^|\/)(migrations?|migrate|alembic|flyway|liquibase)\/|(^|\/)(schema|structure)\.(prisma|rb|sql)$/i;

const isManifest = matchPaths([
  "{package.json,pyproject.toml,Pipfile,setup.py,go.mod,Gemfile,Cargo.toml,pom.xml,composer.json}",
  "requirements*.{txt,in}",
  "**/requirements/*.{txt,in}",
  "*.{gemspec,gradle,gradle.kts,csproj}",
]);

/** Why a change to this path needs a person's word, if it does. */
function riskOf(path: string, config: Config): string | undefined {
  if (isTestCode(path)) return undefined;
  if (MIGRATION.test(path)) return "is a migration";
  if (isManifest(path) || isLockfile(path)) return "holds the dependencies";
  return criticalPaths(config)(path) ? "is on a critical path" : undefined;
}

export function questionAbout(path: string, config: Config): string[] {
  const risk = riskOf(path, config);
  return risk ? [`${quote(path, 300)} ${risk}. May Assay change it?`] : [];
}

/** Says which of the application's files a model may edit, and remembers what else it reached for. */
export class Bounds {
  /** Risky paths that no approved plan names. */
  readonly risky = new Set<string>();
  readonly tests = new Set<string>();

  private constructor(
    private readonly config: Config,
    private readonly work: Work,
    private readonly approved: ReadonlySet<string>,
  ) {}

  /** A plan is approved if it was on the branch when someone asked to go on. */
  static async of({ repository, base, start, config }: Workshop, work: Work): Promise<Bounds> {
    const plan = base === start ? undefined : await (await repository.snapshot(base)).text(work.pathOf("plan"));
    return new Bounds(config, work, new Set(quotedIn(plan ?? "")));
  }

  readonly mayEdit = (path: string): boolean => {
    if (this.work.isDocument(path) || path === this.work.identity.features) return false;
    const isRisky = riskOf(path, this.config) !== undefined && !this.approved.has(path);
    const reached = isOfTests(path) ? this.tests : isRisky ? this.risky : undefined;
    reached?.add(path);
    return reached === undefined;
  };
}
