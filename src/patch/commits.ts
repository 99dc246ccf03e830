import fs from "node:fs/promises";
import { join, resolve } from "node:path";
import { Git } from "../repo/git.ts";
import { temporaryFolder } from "../repo/janitor.ts";
import type { Repository } from "../repo/repository.ts";
import type { Commit, Report } from "../report/report.ts";
import { redact } from "../support/redact.ts";
import { oneLine, truncate } from "../support/text.ts";
import type { Proposal } from "./job.ts";

export const AUTHOR = { name: "Assay", email: "assay@assay.invalid" };

const MAX_SUBJECT = 100;
const LOG = ["log", "--reverse", "--first-parent", "--no-show-signature", "-z"];
const DELETED = "000000";

export function stageMessage(stage: string, { subject, evidence }: Proposal): Pick<Commit, "subject" | "body"> {
  return {
    subject: truncate(redact(`qa(${stage}): ${oneLine(subject)}`), MAX_SUBJECT),
    body: redact(evidence).replaceAll("\0", "").trim(),
  };
}

/** The stages that made the commits from `base` to `tip`. A person's commit has none. */
export async function stagesBetween(git: Git, base: string, tip: string): Promise<Set<string>> {
  const subjects = base === tip ? [] : await git.records([...LOG, "--format=%s", `${base}..${tip}`, "--"]);
  return new Set(subjects.flatMap((subject) => /^qa\(([\w-]+)\): /.exec(subject)?.[1] ?? []));
}

export function messageOf({ subject, body }: Pick<Commit, "subject" | "body">): string {
  return body ? `${subject}\n\n${body}\n` : `${subject}\n`;
}

/** The commits that lead from `base` to `tip`, oldest first, as a report holds them. */
export async function commitsBetween(git: Git, base: string, tip: string): Promise<Commit[]> {
  const commits: Commit[] = [];
  for (const record of await git.records([...LOG, "--format=%H%n%s%n%b", `${base}..${tip}`, "--"])) {
    const [id = "", subject = "", ...body] = record.split("\n");
    commits.push({ subject, body: body.join("\n").trim(), files: await filesBetween(git, `${id}^`, id) });
  }
  return commits;
}

/** The files that differ between two commits or trees, as they are in the second. */
async function filesBetween(git: Git, from: string, to: string): Promise<Commit["files"]> {
  const records = await git.records(["diff-tree", "-r", "-z", "--no-renames", from, to]);
  const files: Commit["files"] = [];
  for (let index = 0; index < records.length; index += 2) {
    const [oldMode = "", mode = "", , id = ""] = (records[index] ?? "").slice(1).split(" ");
    const path = records[index + 1] ?? "";
    if (mode === DELETED) {
      files.push({ path, mode: oldMode, base64: null });
    } else {
      const bytes = mode === "160000" ? Buffer.from(id) : await git.bytes(["cat-file", "blob", id]);
      files.push({ path, mode, base64: bytes.toString("base64") });
    }
  }
  return files;
}

/** Writes commits on top of `parent` and points `ref` at the last. It touches no index and no working file. */
export async function importCommits(git: Git, ref: string, parent: string, commits: readonly Commit[]): Promise<void> {
  const data = (bytes: Buffer) => [`data ${bytes.length}\n`, bytes, "\n"];
  const stream = commits.flatMap((commit) => [
    `commit ${ref}\ncommitter ${AUTHOR.name} <${AUTHOR.email}> now\n`,
    ...data(Buffer.from(messageOf(commit))),
    ...commit.files.flatMap(({ path, mode, base64 }) => {
      const name = `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
      return base64 === null ? [`D ${name}\n`] : [`M ${mode} inline ${name}\n`, ...data(Buffer.from(base64, "base64"))];
    }),
  ]);
  const parts = [`reset ${ref}\nfrom ${parent}\n`, ...stream, "done\n"].map((part) => Buffer.from(part));
  await git.text(["fast-import", "--quiet", "--force", "--done", "--date-format=now"], { input: Buffer.concat(parts) });
}

/** A patch as a unified diff. The repository, which may be bare, must have its base, and is not written to. */
export async function patchDiff({ git }: Repository, { base, commits }: NonNullable<Report["patch"]>): Promise<string> {
  const scratch = await temporaryFolder();
  try {
    const own = new Git(scratch.path);
    const objects = resolve(git.folder, await git.text(["rev-parse", "--git-path", "objects"]));
    await own.text(["init", "--quiet", "--bare", "--template="]);
    await fs.writeFile(join(scratch.path, "objects/info/alternates"), `${objects}\n`);
    const parent = await own.text(["rev-parse", "--verify", "--end-of-options", base]);
    await importCommits(own, "refs/heads/patch", parent, commits);
    return await own.text(["diff-tree", "-p", "-M", parent, "refs/heads/patch"]);
  } finally {
    await scratch.remove();
  }
}
