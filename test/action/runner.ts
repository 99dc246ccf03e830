import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { parse } from "yaml";
import { bundled, UNOPTIMISED } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";

const manifest = parse(fs.readFileSync("action.yml", "utf8"));

interface Options {
  inputs?: Record<string, string>;
  token?: string;
  workspace?: string;
  env?: NodeJS.ProcessEnv;
}

/** Starts the built Action as a runner does: `action.yml` gives the entry file, the inputs and their defaults. */
export async function runAction(repo, event, options: Options = {}) {
  const { inputs = {}, token = repo.github.actionsToken(), workspace = tempFolder() } = options;
  const temp = tempFolder();
  const [eventFile, outputFile, summaryFile] = ["event.json", "output", "summary"].map((name) => path.join(temp, name));
  fs.writeFileSync(eventFile, JSON.stringify(event.payload));
  for (const file of [outputFile, summaryFile]) fs.writeFileSync(file, "");
  const values = Object.entries<{ default?: string }>(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? input.default?.replace("${{ github.token }}", token) ?? "",
  ]);
  const env = {
    ...process.env,
    ...Object.fromEntries(values),
    GITHUB_ACTIONS: "true",
    GITHUB_API_URL: repo.github.url,
    GITHUB_SERVER_URL: repo.github.url,
    GITHUB_REPOSITORY: repo.fullName,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: eventFile,
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: summaryFile,
    GITHUB_WORKSPACE: workspace,
    GITHUB_RUN_ID: "1",
    RUNNER_TEMP: temp,
    ...options.env,
  };

  const entry = bundled(path.relative("dist", manifest.runs.main));
  const {
    code = 0,
    stdout,
    stderr,
  } = await promisify(execFile)(process.execPath, [...UNOPTIMISED, entry], { cwd: workspace, env }).catch(
    (error) => error,
  );
  const written = fs.readFileSync(outputFile, "utf8").matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  const report = outputs.report && JSON.parse(fs.readFileSync(outputs.report, "utf8"));
  const commands = stdout.split("\n").filter((line) => /^\s*::(?!debug)/.test(line));
  return { code, stdout, stderr, commands, outputs, report, summary: fs.readFileSync(summaryFile, "utf8") };
}

/** What actions/checkout leaves: one commit with no history, and its credentials in the config. */
export async function shallowCheckout(repo, ref: string): Promise<string> {
  const folder = tempFolder();
  const git = (...args: string[]) => promisify(execFile)("git", args, { cwd: folder });
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${repo.github.actionsToken()}`)}`;
  await git("init", "--quiet");
  await git("config", `http.${repo.github.url}/.extraheader`, header);
  await git("fetch", "--quiet", "--depth=1", repo.cloneUrl, ref);
  await git("checkout", "--quiet", "FETCH_HEAD");
  return folder;
}
