import path from "node:path";
import * as z from "zod";
import { assetPath } from "../../support/assets.ts";
import { type Adapter, anyOf, escapeRegExp, type Job, when } from "../adapter.ts";
import { findPrograms } from "../environment.ts";
import { eventChannel, expand, maybe, readJson } from "../reports.ts";
import type { Results } from "../types.ts";

const GEMS_MISSING = /Bundler::GemNotFound|Run `bundle install`|bundler: command not found/;

const RSpecReport = z.object({
  messages: z.array(z.string()).default([]),
  examples: z.array(
    z.object({
      full_description: z.string(),
      status: z.enum(["passed", "failed", "pending"]),
      file_path: z.string(),
      line_number: z.int(),
      run_time: z.number(),
      exception: maybe(z.object({ class: z.string(), message: z.string(), backtrace: maybe(z.array(z.string())) })),
    }),
  ),
});

export const rspec: Adapter = {
  language: "ruby",
  firstSeed: 1,
  notInstalled: GEMS_MISSING,
  syntax: {
    start: /^(bundle exec )?(\.\/)?(bin\/)?rspec/,
    valued: /^(-[rIfotePO]|--(require|format|out|tag|example|pattern|exclude-pattern|options|order|default-path))$/,
    dropped: /^(-[fo]|--(format|out|fail-fast|only-failures|profile))$/,
    takesPaths: true,
  },
  launch(job) {
    const { command, files, names, bail, seed, args, scratch } = job;
    const report = path.join(scratch, "rspec.json");
    return {
      argv: [
        ...withBundler(job, command.argv),
        ...["--format", "progress", "--format", "json", "--out", report],
        ...(names ?? []).flatMap((name) => ["--example-matches", `\\A${escapeRegExp(name)}\\z`]),
        ...when(bail, "--fail-fast=1"),
        ...when(seed, "--order", `rand:${seed ?? 0}`),
        ...args,
        ...(files ?? command.targets),
      ],
      read: () => readRSpec(report),
    };
  },
  rerun: ({ id, file }) => [...when(file, file ?? ""), "-e", id],
};

const LOAD_FILES =
  "ARGV.shift(ARGV.index('--') || ARGV.size).each { |file| require File.expand_path(file) }; ARGV.shift";

export const minitest: Adapter = {
  language: "ruby",
  firstSeed: 1,
  notInstalled: GEMS_MISSING,
  syntax: {
    start: /^(bundle exec )?((\.\/)?(bin\/)?(rake|rails) test|ruby (-Ilib )?-I(lib:)?test(?! -e))/,
    takesPaths: true,
  },
  launch(job) {
    const { command, cwd, files, names, seed, args } = job;
    const { env, read } = eventChannel(job);
    const isRails = command.argv.some((word) => word.endsWith("rails"));
    // A Rake task takes no files or options, so a selection loads its files directly.
    const isDirect = command.argv.includes("ruby") || (!isRails && (files ?? names ?? args[0]) !== undefined);
    const patterns = command.targets.length > 0 ? command.targets : ["test/**/{*_test,test_*}.rb"];
    const ruby = [...when(command.argv[0] === "bundle", "bundle", "exec"), "ruby", "-Ilib", "-Itest", "-Ispec"];
    const argv = isDirect
      ? [...ruby, "-e", LOAD_FILES, ...(files ?? patterns.flatMap((pattern) => expand(cwd, pattern))), "--"]
      : [...command.argv, ...(files ?? command.targets)];
    const assets = assetPath("runners/assets");
    return {
      argv: [...withBundler(job, argv), ...when(names, `--name=/${anyOf(names ?? [])}/`), ...args],
      env: {
        ...env,
        RUBYLIB: [assets, job.options.env?.RUBYLIB ?? process.env.RUBYLIB].filter(Boolean).join(path.delimiter),
        RUBYOPT: `-rassay_minitest ${job.options.env?.RUBYOPT ?? process.env.RUBYOPT ?? ""}`,
        ...(seed !== undefined && { SEED: String(seed) }),
      },
      read,
      // `rake test` may run another framework.
      reportIsOptional: !isDirect,
    };
  },
};

/** Gems that the system installed run without Bundler. */
function withBundler({ cwd }: Job, argv: string[]): string[] {
  return argv[0] === "bundle" && findPrograms("bundle", cwd, process.env.PATH).length === 0 ? argv.slice(2) : argv;
}

function readRSpec(file: string): Results | undefined {
  const report = readJson(file, RSpecReport);
  if (!report) return undefined;
  const faults = report.messages.filter((text) => /An error occurred|While loading/.test(text));
  return {
    tests: report.examples.map(({ full_description: name, status, exception, ...example }) => {
      const frames = exception?.backtrace?.filter((frame) => !/\/(gems|rubygems\S*|bin|exe)\//.test(frame)) ?? [];
      const message = status === "failed" ? exception?.message.trim() : undefined;
      return {
        name,
        id: name,
        file: example.file_path,
        line: example.line_number,
        status: status === "pending" ? "skipped" : status,
        durationMs: example.run_time * 1000,
        message,
        details: message && [`${exception?.class ?? ""}: ${message}`, ...frames].join("\n"),
      };
    }),
    errors: faults.map((details) => ({
      file: /loading (\S+\.rb)/.exec(details)?.[1],
      message: /^\S*Error:\n.*/m.exec(details)?.[0].replace(/\n\s*/, " ") ?? details.trim().split("\n", 1)[0] ?? "",
      details,
    })),
  };
}
