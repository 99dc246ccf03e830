import { looksLikeJUnit, MAX_JUNIT_BYTES } from "../runners/junit.ts";
import { groupBy } from "../support/collections.ts";
import { decodeText } from "../support/decode.ts";
import { redact } from "../support/redact.ts";
import { openZip, type ZipEntry } from "../support/zip.ts";
import { readJUnit } from "./read-junit.ts";
import { readLog } from "./read-log.ts";
import type { JobResult } from "./types.ts";

export interface Evidence {
  logs: JobResult[];
  reports: JobResult[];
}

/** The jobs in a run's zip of logs, and the JUnit reports in an artifact's. */
export async function readZip(bytes: Uint8Array): Promise<Evidence> {
  const entries = openZip(bytes, {
    wanted: (name) => /\.(?:txt|log|xml)$/i.test(name) && !name.startsWith("__MACOSX/"),
  });
  const logs: JobResult[] = [];
  for (const [name, parts] of jobsIn(entries.filter((entry) => !isXml(entry)))) {
    logs.push(...(await readLog(concatenated(parts), { name: redact(name) })));
  }
  const reports = entries
    .filter((entry) => isXml(entry) && entry.size <= MAX_JUNIT_BYTES)
    .flatMap((entry) => {
      const xml = decodeText(entry.bytes()) ?? "";
      return looksLikeJUnit(xml) ? readJUnit(xml, entry.name) : [];
    });
  return { logs, reports };
}

const isXml = ({ name }: ZipEntry) => /\.xml$/i.test(name);

/** A run's zip has each job's whole log as `1_job.txt`, or its steps as `job/1_step.txt`, or both. */
function jobsIn(entries: ZipEntry[]): [string, ZipEntry[]][] {
  const stepOf = ({ name }: ZipEntry) => /^(?<job>.+)\/(?<number>\d+)_[^/]*\.txt$/.exec(name)?.groups;
  const whole = entries
    .filter((entry) => !stepOf(entry) && !entry.name.endsWith("/system.txt"))
    .map((entry): [string, ZipEntry[]] => [entry.name.replace(/^-?\d+_|\.\w+$/g, ""), [entry]]);
  const names = new Set(whole.map(([name]) => name.trim()));
  const steps = entries.filter(stepOf).sort((a, b) => Number(stepOf(a)?.number) - Number(stepOf(b)?.number));
  return [
    ...whole,
    ...[...groupBy(steps, (entry) => stepOf(entry)?.job ?? "")].filter(([name]) => !names.has(name.trim())),
  ];
}

function* concatenated(parts: ZipEntry[]): Generator<Uint8Array> {
  for (const [at, part] of parts.entries()) {
    if (at > 0) yield Buffer.from("\n");
    yield* part.chunks();
  }
}
