import * as core from "@actions/core";
import fs from "node:fs/promises";
import path from "node:path";
import { mergeReports } from "../bot/merge-reports.ts";
import type { Delivery } from "../bot/session.ts";
import { failureAnnotations } from "../github/annotations.ts";
import type { Finding } from "../report/finding.ts";
import { MAX_PAGE_BYTES } from "../report/markdown.ts";
import { blocks, inline } from "../report/markdown/escape.ts";
import { isMinor } from "../report/markdown/findings.ts";
import { renderSummary } from "../report/markdown/summary.ts";
import { render } from "../report/render.ts";
import { terminalText } from "../report/terminal.ts";
import { sum } from "../support/collections.ts";
import { truncate } from "../support/text.ts";
import { screenshotFolder, temporaryRoot } from "./job.ts";

/** A step shows ten annotations of each level. */
const MAX_ANNOTATIONS = 10;

/** Shows the results where a job can always show them: its log, its summary page and its outputs. */
export async function present(deliveries: readonly Delivery[]): Promise<void> {
  const report = deliveries.map((delivery) => delivery.report).reduce(mergeReports);
  const file = path.join(await fs.mkdtemp(path.join(temporaryRoot(), "assay-report-")), "report.json");
  await fs.writeFile(file, await render(report, "json"));
  core.setOutput("verdict", report.verdict);
  core.setOutput("report", file);
  const screenshots = screenshotFolder();
  const made = await fs.readdir(screenshots).catch(() => []);
  if (made.some((name) => !name.startsWith("."))) core.setOutput("screenshots", screenshots);
  core.setOutput("cost-usd", sum(deliveries.map((delivery) => delivery.report.usage?.costUsd ?? 0)));
  core.info(await render(report, "text"));

  const unposted = deliveries.filter((delivery) => delivery.unposted);
  const note =
    unposted[0]?.unposted && `${unposted[0].unposted}. Findings are shown as annotations and in the job summary.`;
  if (note) core.notice(terminalText(note), { title: "Assay" });
  for (const delivery of unposted) annotate(delivery);

  const plain = deliveries.filter((delivery) => !delivery.note);
  const offers = deliveries.map((delivery) => delivery.note);
  const page = plain.length > 0 && renderSummary(plain, { maxBytes: MAX_PAGE_BYTES - offers.join("").length * 3 });
  await writeSummary(blocks(page, ...offers, note && inline(note)));
}

export async function writeSummary(markdown: string): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) await fs.appendFile(file, `${markdown}\n`);
}

function annotate({ report, fails }: Delivery): void {
  const worst = report.findings.filter((finding) => !isMinor(finding)).slice(0, MAX_ANNOTATIONS);
  for (const finding of worst) {
    const text = truncate([finding.message, finding.evidence].filter(Boolean).join("\n\n"), 4000);
    (fails ? core.error : core.warning)(terminalText(text), placeOf(finding));
  }
  for (const annotation of failureAnnotations(report.failures).slice(0, MAX_ANNOTATIONS)) {
    const { title, path: file, start_line: startLine } = annotation;
    const say = annotation.annotation_level === "failure" ? core.error : core.warning;
    say(terminalText(annotation.message), { title: terminalText(title), file: terminalText(file), startLine });
  }
}

function placeOf({ rule, path: file, line, endLine, side }: Finding): core.AnnotationProperties {
  // The lines of the base are not those of the file as it is now.
  const lines = side === "base" || line === 0 ? {} : { startLine: line, endLine };
  return { title: terminalText(`Assay: ${rule}`), file: terminalText(file), ...lines };
}
