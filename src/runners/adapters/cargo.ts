import fs from "node:fs";
import path from "node:path";
import { foldersAbove, ifPresent } from "../../repo/disk.ts";
import { type Adapter, when } from "../adapter.ts";
import type { LoadError, Results, TestResult } from "../types.ts";

const MAX_TEXT = 64_000;
const STATUS = { ok: "passed", FAILED: "failed", ignored: "skipped" } as const;

export const cargo: Adapter = {
  language: "rust",
  notInstalled: /but --offline was specified|offline mode|rustup could not choose|toolchain '.*' is not installed/,
  syntax: {
    start: /^cargo( \+\S+)? (test|nextest run)(?!.* --no-run)/,
    canonical: ["cargo", "test"],
    dropped: /^(-q|-v+|--(quiet|verbose|no-fail-fast|no-?capture|show-output))$/,
  },
  launch({ command, place, cwd, files, names, bail, args }) {
    const split = command.argv.includes("--") ? command.argv.indexOf("--") : command.argv.length;
    const crates = files?.flatMap((file) => crateOf(path.resolve(cwd, file)) ?? []) ?? [];
    const options = command.argv
      .slice(0, split)
      .filter((word) => crates.length === 0 || !/^--(workspace|all)$/.test(word));
    const reader = new LibtestReader(workspaceRoot(place.root, cwd));
    return {
      argv: [
        ...options,
        ...[...new Set(crates)].flatMap((name) => ["--package", name]),
        ...when(!bail, "--no-fail-fast"),
        ...args,
        ...(args.includes("--") ? [] : ["--"]),
        ...command.argv.slice(split + 1),
        ...when(names, "--exact", ...(names ?? [])),
      ],
      env: { RUST_BACKTRACE: "0" },
      onLine: (line, stream) => (stream === "stdout" ? reader.fromTests(line) : reader.fromCargo(line)),
      read: () => reader.results(),
    };
  },
  rerun: ({ id }) => [id],
};

const manifestIn = (folder: string) => ifPresent(() => fs.readFileSync(path.join(folder, "Cargo.toml"), "utf8"));

function crateOf(file: string): string | undefined {
  const manifest = foldersAbove(path.dirname(file)).map(manifestIn).find(Boolean);
  return /^\[package\][^]*?^name\s*=\s*["']([^"']+)/m.exec(manifest ?? "")?.[1];
}

/** The compiler and panics give paths from here. */
function workspaceRoot(root: string, cwd: string): string {
  const inRepository = foldersAbove(cwd).filter((folder) => folder.length >= root.length);
  return inRepository.find((folder) => /^\[workspace\b/m.test(manifestIn(folder) ?? "")) ?? cwd;
}

/** Stable Rust has no machine format for tests, but the text of its harness is regular. */
class LibtestReader {
  readonly #tests: TestResult[] = [];
  /** Those of the test program that is running, by name. Names repeat across programs. */
  #current = new Map<string, TestResult>();
  #explained?: TestResult;
  #started = false;
  #cargo = "";
  #inWarning = false;

  constructor(private readonly root: string) {}

  fromCargo(line: string): void {
    if (/^(error|warning)\b/.test(line)) this.#inWarning = line.startsWith("warning");
    if (!this.#inWarning && this.#cargo.length < MAX_TEXT) this.#cargo += `${line}\n`;
  }

  fromTests(line: string): void {
    const result = /^test (.+?)(?: - (?:should panic|compile(?: fail)?))? \.\.\. (ok|FAILED|ignored)\b/.exec(line);
    const heading = /^---- (.+) stdout ----$/.exec(line);
    if (/^running \d+ tests?$/.test(line)) {
      this.#started = true;
      this.#current = new Map();
    } else if (heading) {
      this.#explained = this.#current.get(heading[1] ?? "");
    } else if (/^(failures:$|test result:)/.test(line)) {
      this.#explained = undefined;
    } else if (this.#explained) {
      this.#explained.details = `${this.#explained.details ?? ""}${line}\n`.slice(-MAX_TEXT);
    } else if (result) {
      const [, name = "", status] = result;
      const test = { name, id: name, status: STATUS[status as keyof typeof STATUS] };
      this.#tests.push(test);
      this.#current.set(name, test);
    }
  }

  results(): Results | undefined {
    const errors = this.#errors();
    if (!this.#started && errors.length === 0) return undefined;
    return { tests: this.#tests.map((test) => this.#explain(test)), errors };
  }

  #explain(test: TestResult): TestResult {
    if (test.status !== "failed") return test;
    const details = test.details?.replace(/^note: run with `RUST_BACKTRACE.*/m, "").trim() ?? "";
    const [, file, line, message] = /panicked at (?:'[^]*', )?(\S+?):(\d+):\d+:?\n?([^]*)/.exec(details) ?? [];
    const place = file && { file: path.resolve(this.root, file), line: Number(line) };
    return { ...test, ...place, message: message || details || "The test failed", details };
  }

  #errors(): LoadError[] {
    return this.#cargo.split(/^(?=error\b)/m).flatMap((details) => {
      const [, message, file] = /^(error.*)\n\s*--> (\S+?):\d+/.exec(details) ?? [];
      if (message && file) return [{ file: path.resolve(this.root, file), message, details }];
      const signal = /process didn't exit successfully: .*\((signal: .*)\)/.exec(details)?.[1];
      return signal ? [{ message: `A test program crashed (${signal})`, details }] : [];
    });
  }
}
