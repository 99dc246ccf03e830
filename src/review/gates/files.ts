import { nameOf } from "../../code/imports/locations.ts";
import { isForeign } from "../../code/paths.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { blockSettings, scriptSettings, sectionSettings } from "./formats/lines.ts";
import type { Setting } from "./formats/setting.ts";

/** A file that may say how tests run and what they must reach. */
export interface GateFile {
  path: string;
  lines: string[];
  settings: Setting[];
}

type Reader = (text: string, path: string) => Promise<Setting[] | undefined> | Setting[];

const json: Reader = async (text) => (await import("./formats/json.ts")).jsonSettings(text);
const yaml: Reader = async (text) => (await import("./formats/yaml.ts")).yamlSettings(text);
const xml: Reader = async (text) => (await import("./formats/xml.ts")).xmlSettings(text);
const javascript: Reader = async (text, path) =>
  (await import("./formats/javascript.ts")).javascriptSettings(text, path);

const READERS: [RegExp, Reader][] = [
  [/^(package|deno|project|cypress|\.?(jest|nyc|c8|mocha|ava)[\w.-]*)\.jsonc?$/, json],
  [/^\.(nyc|c8)rc$/, (text, path) => (text.trimStart().startsWith("{") ? json : yaml)(text, path)],
  [
    /^((jest|vitest|vite|nyc|ava|karma|playwright|cypress|wdio)[\w.-]*\.(config|conf|workspace|shared|preset|base)[\w.-]*|\.(mocha|nyc)rc)\.[cm]?[jt]s$/,
    javascript,
  ],
  [/^(?!.*lock).*\.ya?ml$/, yaml],
  [
    /^(pyproject|bunfig|\.?(tarpaulin|nextest|pytest|tox|hatch|mise)|Makefile)\.toml$|^(setup\.cfg|\.coveragerc|(tox|\.?pytest)\.ini|gradle\.properties|(conftest|noxfile)\.py)$/,
    sectionSettings,
  ],
  [/^pom\.xml$/, xml],
  [
    /\.gradle(\.kts)?$|^(Jenkinsfile|Rakefile|\.simplecov|(spec|test|rails|simplecov|coverage)_(helper|config|setup)\.rb|simplecov\.rb)$/,
    blockSettings,
  ],
  [
    /^((GNU)?[Mm]akefile|\.?[Jj]ustfile|\.rspec|maven\.config|test|coverage|check|ci|pre-(commit|push))$|\.(sh|bash|mk)$/,
    scriptSettings,
  ],
];

const CI_FILE =
  /^\.(github\/(workflows|actions)|circleci|buildkite|gitlab|woodpecker|gitea|forgejo)\/|(^|\/)(\.?(gitlab-ci|travis|drone|appveyor|cirrus|woodpecker|cloudbuild|buildspec)|[\w-]*pipelines?[\w-]*)\.ya?ml$|Jenkinsfile$/;
const GATE_YAML = /(^|\/)\.?([\w-]*cov[\w-]*|nycrc|mocharc|taskfile|lefthook)\.ya?ml$|(^|\/)\.?ci\//i;

export const isCiFile = (path: string) => CI_FILE.test(path);

function readerOf(path: string): Reader | undefined {
  if (isForeign(path) || /(^|\/)(examples?|templates?|docs?)\//.test(path)) return undefined;
  if (/\.ya?ml$/.test(path) && !isCiFile(path) && !GATE_YAML.test(path)) return undefined;
  return READERS.find(([name]) => name.test(nameOf(path)))?.[1];
}

export const isGateFile = (path: string) => readerOf(path) !== undefined;

/** A file that is not there has no settings. One that cannot be read gives nothing, since its gates are unknown. */
export async function readGateFile(snapshot: Snapshot, path: string): Promise<GateFile | undefined> {
  const reader = readerOf(path);
  if (!reader || !snapshot.has(path)) return { path, lines: [], settings: [] };
  const text = await snapshot.text(path);
  const settings = text === undefined ? undefined : await reader(text, path);
  return settings && { path, lines: text?.split("\n") ?? [], settings };
}
