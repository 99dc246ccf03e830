import { type Block, decodeBlock } from "./blocks.ts";
import { cleanLine, COLUMNS } from "./clean.ts";
import { StepText } from "./step-text.ts";

export interface Job {
  name?: string;
  /** The runner wrote this log, so it marks each step that fails. */
  hasRunnerMarks: boolean;
  /** The log goes on to the job's clean-up. */
  isFinished: boolean;
}

export interface RawStep {
  job: Job;
  name?: string;
  /** What `gh` put before each of its lines. */
  columns: string;
  text: StepText;
  /** `unknown` where the log ends or moves to another job without saying. */
  outcome: "failed" | "passed" | "unknown";
}

interface OpenStep extends Omit<RawStep, "outcome"> {
  /** A script fails only by its exit code, whatever errors it prints. An action fails by printing one. */
  runs?: "script" | "action";
  hasError: boolean;
}

const MARK =
  /##\[(?:error|group\]Run |section\]St)|Post job cleanup|Cleaning up orphan|Current runner v|Complete job name/;
const BARE_COLUMNS = /^(\S[^\t\n]{0,299})\t([^\t\n]{1,300})\t/;
const EXITED = /^##\[error\](?:Process completed with exit code|\S+ exited with code)/;
const STOPPED =
  /^##\[error\](?:The (?:action|operation|job|runner|template|self-hosted|hosted)\b|Unable to process|An error occurred trying to start)/;

/** Splits a log into jobs and steps as it streams by, looking only at the lines that the runner wrote. */
export class StepSplitter {
  #step: OpenStep = this.#open({ hasRunnerMarks: false, isFinished: false }, "");

  constructor(private readonly onStep: (step: RawStep) => void) {}

  add(block: Block): void {
    const lastLine = block.slice(block.lastIndexOf("\n", block.length - 2) + 1);
    const { columns } = this.#step;
    const staysPut = columns
      ? block.startsWith(columns) && lastLine.startsWith(columns)
      : !this.#columnsAt(block, 0) && !COLUMNS.test(lastLine);
    if (staysPut) this.#addWithinColumns(block);
    else this.#addAcrossColumns(block);
  }

  finish(): void {
    this.#close("unknown");
  }

  #addAcrossColumns(block: Block): void {
    let from = 0;
    for (let at = 0; at < block.length; at = block.indexOf("\n", at) + 1) {
      if (this.#step.columns && block.startsWith(this.#step.columns, at)) continue;
      const [, job, step] = this.#columnsAt(block, at) ?? [];
      if (!job || !step || `${job}\t${step}\t` === this.#step.columns) continue;
      this.#addWithinColumns(block.slice(from, at));
      this.#enterColumns(job, step);
      from = at;
    }
    this.#addWithinColumns(block.slice(from));
  }

  /** With no timestamp after them, columns are known by being the same on the next line. */
  #columnsAt(block: Block, at: number): RegExpExecArray | null {
    const start = block.slice(at, at + 700);
    const mayHaveColumns = this.#step.columns !== "" || (at === 0 && this.#step.text.size === 0);
    const bare = mayHaveColumns ? BARE_COLUMNS.exec(start) : null;
    return bare && block.startsWith(bare[0], block.indexOf("\n", at) + 1) ? bare : COLUMNS.exec(start);
  }

  #lineAt(block: Block, start: number): string {
    const { columns } = this.#step;
    const from = block.startsWith(columns, start) ? start + columns.length : start;
    return cleanLine(decodeBlock(block.slice(from, Math.min(block.indexOf("\n", start), from + 700))));
  }

  #enterColumns(jobColumn: string, stepColumn: string): void {
    const name = decodeBlock(jobColumn);
    const isSameJob = name === this.#step.job.name;
    this.#close(isSameJob ? "passed" : "unknown");
    const job = isSameJob ? this.#step.job : { name, hasRunnerMarks: true, isFinished: false };
    this.#step = this.#open(job, `${jobColumn}\t${stepColumn}\t`);
  }

  #addWithinColumns(block: Block): void {
    let from = 0;
    for (const start of markedLines(block)) {
      const end = block.indexOf("\n", start) + 1;
      const line = this.#lineAt(block, start);
      this.#step.text.add(block.slice(from, start));
      from = start;
      if (EXITED.test(line)) {
        this.#step.text.add(block.slice(start, end));
        from = end;
        this.#step.job.hasRunnerMarks = true;
        this.#next("failed");
      } else {
        this.#mark(line, () => this.#lineAt(block, end));
      }
    }
    this.#step.text.add(block.slice(from));
  }

  #mark(line: string, nextLine: () => string): void {
    const { job, columns } = this.#step;
    if (line.startsWith("##[error]")) {
      this.#step.hasError = true;
      if (STOPPED.test(line)) this.#step.runs = "action";
    } else if (line.startsWith("##[group]Run ")) {
      this.#begin(line.slice("##[group]Run ".length), nextLine());
    } else if (line.startsWith("##[section]Starting: ")) {
      this.#next("passed");
    } else if (/^(?:Post job cleanup|Cleaning up orphan processes)/.test(line)) {
      job.isFinished = job.hasRunnerMarks = true;
      this.#next("passed");
    } else if (line.startsWith("Current runner version") && !columns) {
      if (job.hasRunnerMarks) this.#close("unknown");
      this.#step = this.#open(job.hasRunnerMarks ? { hasRunnerMarks: true, isFinished: false } : job, "");
      job.hasRunnerMarks = true;
    } else if (line.startsWith("Complete job name: ")) {
      job.name ??= line.slice("Complete job name: ".length);
    }
  }

  #begin(title: string, nextLine: string): void {
    const isAction = /^(?:with:|env:)$/.test(nextLine) || /^[\w.-]+\/[\w./-]+@\S+$/.test(title);
    const isScript = nextLine.trim().startsWith(title.slice(0, 40).trim());
    // A script may open a group of its own whose title starts with "Run".
    if (this.#step.runs && !isAction && !isScript && nextLine !== "##[endgroup]") return;
    this.#next("passed");
    this.#step.job.hasRunnerMarks = true;
    this.#step.name ??= title;
    this.#step.runs = isAction ? "action" : isScript ? "script" : undefined;
  }

  #next(outcome: RawStep["outcome"]): void {
    this.#close(outcome);
    this.#step = this.#open(this.#step.job, this.#step.columns);
  }

  #close(outcome: RawStep["outcome"]): void {
    const { hasError, runs, ...step } = this.#step;
    if (step.text.size === 0) return;
    const failed = hasError && runs !== "script";
    this.onStep({ ...step, columns: decodeBlock(step.columns), outcome: failed ? "failed" : outcome });
  }

  #open(job: Job, columns: string): OpenStep {
    const name = columns.split("\t")[1];
    const isNamed = name !== undefined && name !== "UNKNOWN STEP";
    return { job, columns, name: isNamed ? decodeBlock(name) : undefined, text: new StepText(), hasError: false };
  }
}

/** Where each line that holds one of the runner's marks starts. */
function* markedLines(block: Block): Generator<number> {
  const marks = new RegExp(MARK, "g");
  for (let match; (match = marks.exec(block)); marks.lastIndex = block.indexOf("\n", match.index)) {
    yield block.lastIndexOf("\n", match.index) + 1;
  }
}
