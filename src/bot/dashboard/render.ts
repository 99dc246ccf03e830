import type { Config } from "../../config/schema.ts";
import { blocks, bullets, cell, code, folded, inline, link } from "../../report/markdown/escape.ts";
import type { Report } from "../../report/report.ts";
import { hasExpired, isEntryFor } from "../../run/quarantine.ts";
import { quote, truncate } from "../../support/text.ts";
import { isWeak, reasonsOf, weightsOf } from "../learning/weights.ts";
import type { History } from "./history.ts";
import type { OwnersOf } from "./owners.ts";
import type { Signal } from "./signals.ts";

export interface View {
  history: History;
  report: Report;
  signals: Signal[];
  config: Config;
  ownersOf: OwnersOf;
  commit: string;
  runUrl?: string;
}

const BARS = "▁▂▃▄▅▆▇█";
const MAX_DAYS = 30;
const MAX_ROWS = 25;
const MAX_ADVICE = 5;

export function renderDashboard(view: View): string {
  const { history, report, commit, runUrl } = view;
  const time = `${(history.ranAt ?? "").slice(0, 16).replace("T", " ")} UTC`;
  const advice = report.audit?.advice.slice(0, MAX_ADVICE).map(({ text }) => inline(truncate(text, 400))) ?? [];
  return blocks(
    score(view),
    `Last run: ${runUrl ? link(time, runUrl) : time}, on ${code(commit.slice(0, 7))}.`,
    ...report.steps
      .filter(({ status }) => status === "failed")
      .map(({ name, reason = "" }) => inline(`${quote(name)} failed: ${truncate(reason, 400)}`)),
    "### Signals",
    signals(view),
    advice.length > 0 && blocks("### What to do next", bullets(advice)),
    "### Flaky and quarantined tests",
    unsteadyTests(view),
    view.config.learning.enabled && blocks("### What Assay has learned", learned(view)),
    "<sub>Assay rewrites this issue on each run. To stop it, set `dashboard.enabled` to `false` in the config.</sub>",
  );
}

/** The cells are plain text. */
function table(columns: string[], rows: string[][], limit = MAX_ROWS): string {
  const lines = [columns, columns.map(() => "---"), ...rows.slice(0, limit).map((row) => row.map(cell))];
  const text = lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  return blocks(text, rows.length > limit && `And ${rows.length - limit} more.`);
}

const shown = (value: number | undefined, unit = "") => (value === undefined ? "not measured" : `${value}${unit}`);

function score({ history: { trend }, report }: View): string {
  const recent = trend.slice(-MAX_DAYS);
  const scores = recent.flatMap((row) => row.score ?? []);
  const [least, most] = [Math.min(...scores), Math.max(...scores)];
  // At least ten points from bottom to top, or a wobble would look like a cliff.
  const bars = scores.map((value) => BARS[Math.round(((value - least) / Math.max(most - least, 10)) * 7)]).join("");
  const dimensions = report.audit?.dimensions.map((one) => [one.name, shown(one.score && Math.round(one.score))]);
  const days = recent.toReversed().map((row) => [row.day, shown(row.score), shown(row.coverage, "%")]);
  return blocks(
    `## Score: ${shown(report.score, " of 100")}`,
    scores.length > 1 &&
      `${bars} from ${scores[0] ?? 0} on ${recent.find((row) => row.score !== undefined)?.day ?? ""}`,
    dimensions && table(["Dimension", "Score"], dimensions),
    days.length > 0 && folded("Trend", table(["Day", "Score", "Line coverage"], days, MAX_DAYS)),
  );
}

function signals({ signals: standing, history: { news } }: View): string {
  const recent = news.toReversed().map(({ signal, text, day }) => ({ signal, text: `${text} (${day})` }));
  const lines = [...standing, ...recent]
    .slice(0, MAX_ROWS)
    .map(({ signal, text }) => `**${inline(signal)}:** ${inline(text)}`);
  return bullets(lines) || "None.";
}

function unsteadyTests({ history: { flaky }, config, ownersOf }: View): string {
  const row = (test: string, path: string | undefined, state: string) => [
    quote(test),
    path ? quote(path) : "",
    state,
    (path ? ownersOf(path) : [])
      .slice(0, 5)
      .map((owner) => quote(owner, 60))
      .join(", "),
  ];
  const { quarantine } = config.tests;
  const fits = (entry: (typeof quarantine)[number], { test, path }: History["flaky"][number]) =>
    isEntryFor(entry, { name: test, file: path });
  const rows = [
    ...flaky
      .filter((test) => !quarantine.some((entry) => fits(entry, test)))
      .map(({ test, path, first, last }) => row(test, path, `flaky since ${first}, last on ${last}`)),
    ...quarantine.map((entry) => {
      const state = `${hasExpired(entry) ? "quarantine ended on" : "quarantined until"} ${entry.until}`;
      const path = flaky.find((test) => fits(entry, test))?.path ?? entry.path;
      return row(entry.test, path, entry.reason ? `${state}: ${truncate(entry.reason, 100)}` : state);
    }),
  ];
  return rows.length > 0 ? table(["Test", "File", "State", "Owners"], rows) : "None is known.";
}

function learned({ history: { samples }, config }: View): string {
  const rows = weightsOf(samples, config).map((entry) => [
    quote(entry.rule),
    String(entry.accepted),
    String(entry.rejected),
    `${entry.weight.toFixed(2)}${entry.isPinned ? " (pinned)" : ""}`,
    isWeak(entry) ? "in the summary" : "inline",
  ]);
  const reasons = reasonsOf(samples, config).map(({ rule, reason }) => inline(`${quote(rule)}: ${reason}`));
  return blocks(
    rows.length > 0
      ? table(["Rule", "Accepted", "Rejected", "Weight", "Shown"], rows, Infinity)
      : "Nothing yet. Fix a finding or give it 👍 to accept it. Give it 👎 or reply `/qa dismiss` to reject it.",
    reasons.length > 0 && folded("Reasons that the model is told", bullets(reasons)),
  );
}
