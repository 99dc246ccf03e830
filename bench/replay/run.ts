// Usage: npm run bench -- replay COMMITS REPOSITORY...
// Reviews each repository's latest commits that touch tests, as if each were a pull request, and prints the findings
// of medium and above for a reader to judge.
import { defaultConfig } from "../../src/config/load.ts";
import { Repository } from "../../src/repo/repository.ts";
import { isAtLeast } from "../../src/report/finding.ts";
import { verdictOf } from "../../src/report/verdict.ts";
import { reviewChange } from "../../src/review/review.ts";

const [count, ...folders] = process.argv.slice(2);
const TOUCHES_TESTS = ["--", ":(icase)*test*", "*spec*"];

for (const folder of folders) {
  const log = ["log", "--no-merges", "--min-parents=1", `--max-count=${count}`, "--format=%H %s", ...TOUCHES_TESTS];
  const commits = (await new Repository(folder).git.text(log, { env: { GIT_LITERAL_PATHSPECS: "0" } })).split("\n");
  const totals = { findings: 0, blocked: 0, incomplete: 0 };

  for (const commit of commits) {
    const id = commit.slice(0, 40);
    const change = await new Repository(folder).commitChange(`${id}^`, id);
    const { findings, steps } = await reviewChange(change, { config: defaultConfig() });
    const verdict = verdictOf(findings, steps);
    const shown = findings.filter(({ severity }) => isAtLeast(severity, "medium"));
    if (shown.length > 0) console.log(`${id.slice(0, 9)} ${verdict}:${commit.slice(40, 120)}`);
    for (const { rule, path, line, message } of shown) console.log(`  ${rule} ${path}:${line} ${message}`);
    for (const { status, name, reason } of steps)
      if (status === "failed") console.log(`${id.slice(0, 9)} ${name}: ${reason ?? ""}`);
    totals.findings += shown.length;
    totals.blocked += Number(verdict === "block");
    totals.incomplete += Number(verdict === "incomplete");
  }
  console.log(`== ${folder}: ${commits.length} commits`, totals);
}
