import fs from "node:fs";
import path from "node:path";
import * as z from "zod";
import { foldersAbove, ifPresent } from "../../repo/disk.ts";
import { memoize } from "../../support/memo.ts";
import { type Adapter, anyOf, escapeRegExp, when } from "../adapter.ts";
import { parseJson } from "../reports.ts";
import type { LoadError, Results, TestResult } from "../types.ts";

const GoEvent = z.object({
  Action: z.string(),
  Package: z.string().default(""),
  Test: z.string().default(""),
  Output: z.string().default(""),
  Elapsed: z.number().default(0),
});

/** A test, or with no name a package. */
interface Entry {
  package: string;
  name: string;
  output: string;
  status?: TestResult["status"];
  seconds?: number;
}

const STATUS: Partial<Record<string, TestResult["status"]>> = { pass: "passed", fail: "failed", skip: "skipped" };
const MAX_TEXT = 32_000;

export const go: Adapter = {
  language: "go",
  firstSeed: 2,
  notInstalled: /module lookup disabled by GOPROXY=off|toolchain not available|invalid go version|requires go >=/,
  syntax: {
    start: /^(go test|gotestsum( (?!-- )\S+)*( --)?)/,
    canonical: ["go", "test"],
    valued: /^--?(run|skip|tags|timeout|count|p|parallel|cpu|ldflags|gcflags|mod|exec|bench|cover(profile|mode|pkg))$/,
    dropped: /^--?(v|json|count|failfast|cover\w*|bench\w*|update)$/,
    takesPaths: true,
  },
  launch({ command, cwd, files, names, bail, seed, args }) {
    const reader = new EventReader(cwd);
    const packages = files ? [...new Set(files.map(packageOf))] : command.targets;
    return {
      argv: [
        ...command.argv,
        ...["-json", "-count=1"],
        ...when(names, `-run=${anyOf((names ?? []).map((name) => name.replace(/\/.*/, "")))}`),
        ...when(bail, "-failfast"),
        ...when(seed, `-shuffle=${seed ?? 0}`),
        ...args,
        ...packages,
      ],
      onLine: (line) => reader.add(line),
      read: () => reader.results(),
    };
  },
  rerun: ({ id, file }) => [
    "-run",
    id
      .split("/")
      .map((part) => `^${escapeRegExp(part)}$`)
      .join("/"),
    file ? packageOf(file) : "./...",
  ],
};

function packageOf(file: string): string {
  return `./${path.posix.dirname(file)}`.replace(/^\.\/\.$/, ".");
}

class EventReader {
  readonly #entries = new Map<string, Entry>();
  /** What the compiler said: plain lines before Go 1.24, events since. */
  #build = "";

  constructor(private readonly cwd: string) {}

  add(line: string): void {
    const event = line.startsWith("{") ? parseJson(line, GoEvent) : undefined;
    if (!event || event.Action.startsWith("build-")) {
      if (this.#build.length < MAX_TEXT) this.#build += event?.Output ?? `${line}\n`;
      return;
    }
    const key = `${event.Package} ${event.Test}`;
    const entry = this.#entries.get(key) ?? { package: event.Package, name: event.Test, output: "" };
    this.#entries.set(key, entry);
    if (entry.output.length < MAX_TEXT && !/^\s*(===|---) [A-Z]+/.test(event.Output)) entry.output += event.Output;
    if (STATUS[event.Action]) Object.assign(entry, { status: STATUS[event.Action], seconds: event.Elapsed });
  }

  results(): Results | undefined {
    const entries = [...this.#entries.values()];
    const errors = this.#buildErrors();
    if (entries.length + errors.length === 0) return undefined;
    const parents = new Set(entries.flatMap(ancestors));
    const blamed = new Set(entries.filter(({ status }) => status === "failed" || !status).flatMap(ancestors));
    // A test with subtests is a group, and counts only when it fails on its own.
    const own = entries.filter((entry) => {
      const key = `${entry.package} ${entry.name}`;
      return entry.status === "failed" ? !blamed.has(key) : !parents.has(key);
    });
    const crashed = own.filter(({ name, status, output }) => !name && status === "failed" && !/ failed\]/.test(output));
    const tests = own.filter(({ name }) => name);
    return {
      tests: tests.filter(({ status }) => status).map((entry) => this.#result(entry)),
      unfinished: tests.filter(({ status }) => !status).map((entry) => this.#result(entry)),
      errors: [...errors, ...crashed.map(({ output }) => ({ message: firstLine(output), details: output }))],
    };
  }

  #buildErrors(): LoadError[] {
    return this.#build.split(/^# .*\n/m).flatMap((details) => {
      const [, file, message] = /^(?:vet: )?(\S+\.go):\d+(?::\d+)?: (?!warning)(.*)/m.exec(details) ?? [];
      return message ? [{ file, message, details }] : [];
    });
  }

  #result({ package: importPath, name, status = "failed", seconds = 0, output }: Entry): TestResult {
    const place = this.#declarations(importPath).get(name.replace(/\/.*/, ""));
    const failure = status === "failed" && { message: firstLine(output) || "The test failed", details: output };
    return { name, id: name, ...place, status, durationMs: seconds * 1000, ...failure };
  }

  /** Go names a test's package and not its file. */
  readonly #declarations = memoize((importPath: string) => {
    const found = new Map<string, { file: string; line: number }>();
    const folder = packageFolder(this.cwd, importPath);
    for (const name of ifPresent(() => fs.readdirSync(folder)) ?? []) {
      const file = path.join(folder, name);
      const lines = name.endsWith("_test.go") ? ifPresent(() => fs.readFileSync(file, "utf8").split("\n")) : [];
      lines?.forEach((text, index) => {
        const declared = /^func ([^\s(]+)\(/.exec(text)?.[1];
        if (declared) found.set(declared, { file, line: index + 1 });
      });
    }
    return found;
  });
}

function ancestors({ package: importPath, name }: Entry): string[] {
  const parts = name ? name.split("/") : [];
  return parts.map((_, count) => `${importPath} ${parts.slice(0, count).join("/")}`);
}

function packageFolder(cwd: string, importPath: string): string {
  const root = foldersAbove(cwd).find((folder) => fs.existsSync(path.join(folder, "go.mod"))) ?? cwd;
  const module = /^module\s+"?([^\s"]+)/m.exec(
    ifPresent(() => fs.readFileSync(path.join(root, "go.mod"), "utf8")) ?? "",
  );
  return path.join(root, importPath.slice(module?.[1]?.length));
}

function firstLine(output: string): string {
  const line = /^panic: .*|^\s+Error: +\S.*/m.exec(output)?.[0] ?? output.trim().split("\n", 1)[0] ?? "";
  return line.trim().replace(/^\S+\.go:\d+: /, "");
}
