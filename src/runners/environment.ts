import path from "node:path";
import { foldersAbove, realPath } from "../repo/disk.ts";

type Environment = NodeJS.ProcessEnv;

/** What Assay is given to reach GitHub and Claude, and what would let code publish a package as the user. */
const OUR_SECRETS =
  /^((GITHUB|GH)_(\w*_)?(TOKEN|PAT|KEY|SECRET)|ANTHROPIC_\w*|CLAUDE_\w*|ASSAY_\w*(TOKEN|KEY|SECRET)|ACTIONS_\w*|INPUT_.*|(APP_)?PRIVATE_KEY(_PATH)?|WEBHOOK_(SECRET|PROXY_URL)|NPM_TOKEN|NODE_AUTH_TOKEN|GIT_CONFIG_(COUNT|PARAMETERS|KEY_\d+|VALUE_\d+)|GIT_ASKPASS)$/i;
const OUR_SECRET_VALUES = /\b(gh[pousr]_|github_pat_|sk-ant-)[\w-]{8}/;
/** The files through which a step steers its workflow, and the state of a git hook or test runner that started us. */
const OUR_STATE =
  /^(GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)|VITEST(_\w+)?|JEST_WORKER_ID|NODE_TEST_CONTEXT|NODE_CHANNEL_\w+|PYTEST_CURRENT_TEST|FORCE_COLOR|npm_(package|lifecycle)_\w+)$/;
const ANY_SECRET = /TOKEN|SECRET|PASSW|CREDENTIAL|(^|_)(KEY|AUTH|PAT|DSN|PASS)(_|$)|APIKEY/i;
const URL_WITH_PASSWORD = /:\/\/[^\s/@]*:[^\s/@]+@/;
/** A shorter value, such as `true`, says nothing about another variable that holds it too. */
const MIN_SECRET_LENGTH = 12;

/** No watch mode, prompt, colour, new snapshot or bytecode that could outlive an edit. */
const UNATTENDED = { CI: "true", NO_COLOR: "1", PYTHONDONTWRITEBYTECODE: "1", CARGO_TERM_COLOR: "never" };

const OFFLINE = {
  GOPROXY: "off",
  CARGO_NET_OFFLINE: "true",
  COREPACK_ENABLE_NETWORK: "0",
  npm_config_offline: "true",
  npm_config_update_notifier: "false",
  YARN_ENABLE_NETWORK: "0",
  PIP_NO_INDEX: "1",
  UV_OFFLINE: "1",
};

/** The environment of repository code. `strict` also drops the user's own credentials, which their tests may want. */
export function testEnvironment(inherited: Environment, { network = false, strict = false } = {}): Environment {
  const entries = Object.entries(inherited).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value }]));
  const secrets = entries
    .filter(
      ({ name, value }) =>
        OUR_SECRETS.test(name) && ANY_SECRET.test(name.replaceAll("-", "_")) && value.length >= MIN_SECRET_LENGTH,
    )
    .map(({ value }) => value);
  const kept = entries.filter(({ name, value }) => {
    if (OUR_SECRETS.test(name) || OUR_STATE.test(name) || OUR_SECRET_VALUES.test(value)) return false;
    if (strict && (ANY_SECRET.test(name) || URL_WITH_PASSWORD.test(value))) return false;
    return !secrets.some((secret) => value.includes(secret));
  });
  return {
    ...Object.fromEntries(kept.map(({ name, value }) => [name, value])),
    ...UNATTENDED,
    ...(!network && OFFLINE),
  };
}

/** The nearest virtual environment between a folder and the root. */
export function virtualEnvironment(root: string, cwd: string): string | undefined {
  return foldersAbove(cwd)
    .filter((folder) => folder.length >= root.length)
    .flatMap((folder) => [".venv", "venv", "env"].map((name) => path.join(folder, name)))
    .find((folder) => realPath(path.join(folder, "pyvenv.cfg")));
}

/** The project's own tools come first, as they do under its package manager. */
export function searchPath(root: string, cwd: string, inherited = ""): string {
  const venv = virtualEnvironment(root, cwd);
  const local = foldersAbove(cwd).map((folder) => path.join(folder, "node_modules", ".bin"));
  const folders = [...local.filter((folder) => realPath(folder)), ...(venv ? [path.join(venv, "bin")] : [])];
  return [...folders, inherited, path.dirname(process.execPath)].filter(Boolean).join(path.delimiter);
}

/** Each place on a search path that has the program, in order. */
export function findPrograms(program: string, cwd: string, search = ""): string[] {
  const folders = program.includes("/") ? [cwd] : search.split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.resolve(cwd, folder, program)).filter((file) => realPath(file));
}
