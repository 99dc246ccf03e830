import fs from "node:fs/promises";
import path from "node:path";
import type { WorkItem } from "../../../report/details/model.ts";
import type { Finding } from "../../../report/finding.ts";
import { renderMarkdown } from "../../../report/markdown.ts";
import type { Report, Section, Step } from "../../../report/report.ts";
import { describeError } from "../../../support/errors.ts";
import { quote } from "../../../support/text.ts";

type Entry = WorkItem & Finding;

/** A heading and a list of `Name: value` lines for each item, most urgent first. The front matter versions the form. */
function document(report: Report, kind: string, title: string, fields: (entry: Entry) => Record<string, string>) {
  const entries = (report.workItems ?? []).flatMap((item) => {
    const finding = report.findings.find(({ fingerprint }) => fingerprint === item.fingerprint);
    return finding ? [{ ...finding, ...item }] : [];
  });
  const blocks = entries.map((entry, index) => {
    const lines = Object.entries({ Place: quote(`${entry.path}:${entry.line}`, 500), ...fields(entry) });
    return [
      `## F${index + 1}: ${entry.priority} ${entry.rule}\n`,
      ...lines.map(([name, value]) => `- ${name}: ${value}`),
      `- Fingerprint: ${entry.fingerprint}`,
    ].join("\n");
  });
  const gaps = report.steps.flatMap(({ status, name, reason = "" }) =>
    status === "failed" ? [`Incomplete: ${name} failed. ${reason}`] : [],
  );
  const body = [...gaps, ...blocks].join("\n\n") || "The swarm found nothing.";
  return `---\nassay: ${kind}\nversion: 1\n---\n\n# ${title}\n\n${body}\n`;
}

export function fixSpec(report: Report): string {
  return document(report, "fix-spec", "Fix spec", ({ confidence, specialists, problem, fix, test }) => ({
    Confidence: confidence,
    Specialists: specialists.join(", "),
    Problem: problem,
    Fix: fix,
    Acceptance: test,
  }));
}

function testPlan(report: Report): string {
  return document(report, "test-plan", "Test plan", ({ problem, test }) => ({
    Test: test,
    "Fails now because": problem,
  }));
}

/** For a reader who cannot be handed files, as on GitHub. */
export function documentSections(report: Report): Section[] {
  if (!report.workItems?.length) return [];
  return [
    { title: "Fix spec", folded: true, code: { language: "markdown", text: fixSpec(report) } },
    { title: "Test plan", folded: true, code: { language: "markdown", text: testPlan(report) } },
  ];
}

/** A folder that this creates is hidden from git, so that the documents do not become part of the next change. */
export async function writeDocuments(report: Report, folder: string): Promise<Step> {
  const name = "swarm documents";
  const documents = {
    "report.md": renderMarkdown(report),
    "fix-spec.md": fixSpec(report),
    "test-plan.md": testPlan(report),
  };
  try {
    if (await fs.mkdir(folder, { recursive: true })) await fs.writeFile(path.join(folder, ".gitignore"), "*\n");
    for (const [file, text] of Object.entries(documents)) {
      // Removed first, so that a symbolic link in its place is not followed.
      await fs.rm(path.join(folder, file), { force: true });
      await fs.writeFile(path.join(folder, file), text);
    }
    return { name, status: "ran", reason: `${Object.keys(documents).join(", ")} are in ${folder}` };
  } catch (error) {
    return { name, status: "failed", reason: `${describeError(error)}. Name another folder with --out.` };
  }
}
