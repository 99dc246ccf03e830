import { checkToolOf } from "./check-tools.ts";

/** What a command is for, as far as its words say. */
export type Role = "unsafe" | "install" | "service" | "endless" | "noise" | "check" | "test" | "other";

/** Of a script, a target, a job or a file. */
export const UNSAFE_NAME =
  /(^|[^a-z])(pre|post|un)?(deploy\w*|publish\w*|release|upload|ship|destroy|purge|wipe|nuke|prune|delete|drop|reset|clean\w*|prod(uction)?)($|[^a-z])/i;

const UNSAFE = new RegExp(
  [
    String.raw`^(sudo|rm|rmdir|rimraf|premove|del|del-cli|trash|shred|unlink|truncate|dd|dropdb|shx rm|ssh|scp|rsync|curl|wget)( |$)`,
    String.raw`^(vercel|netlify|wrangler|serverless|sls|flyctl|fly|heroku|surge|gh-pages|gh|aws|gcloud|gsutil|az|kubectl|helm|terraform|pulumi|cdk|cap|kamal|ansible\S*)( |$)`,
    String.raw`^(semantic-release|release-it|np|twine|goreleaser|codecov|coveralls|chromatic)( |$)`,
    String.raw`^git (\S+ )*(push|clean|reset|checkout|restore|rm|stash|tag|commit)( |$)`,
    String.raw`^(docker|podman)(-compose)? (\S+ )*(push|rm|rmi|prune|down)( |$)|^(gem|nuget|dotnet nuget) (push|yank)`,
    String.raw`^find .* -(delete|exec rm)|\b(rmSync|rmtree|flushall)\b|\b(drop (database|table|schema)|delete from)\b`,
  ].join("|"),
  "i",
);
const INSTALL =
  /^((npm|pnpm|yarn|bun) (i|ci|install|add)|yarn|bundle|(\S+ -m |uv )?(pip3?|pipx|poetry|pdm|pipenv|gem|bundle|cargo|go|apt|apt-get|brew|composer|playwright|cypress) install|uv (sync|venv)|\S+ -m venv|virtualenv|go (get|mod)|dotnet restore|rustup|corepack)( |$)(?!exec )/;
const SERVICE = /^(docker|podman|docker-compose|service|systemctl|pg_ctl|redis-server|mongod|supabase)( |$)/;
const ENDLESS =
  /^(nodemon|watch|watchexec|entr|chokidar|onchange|ptw|guard|cargo watch|(next|vite|nuxt|astro) (dev|start|preview))( |$)| (-w|--watch(All)?)(=true)?( |$)/;
const NOISE =
  /^(echo|printf|true|false|exit|return|set|unset|export|source|\.|:|\[\[?|test|fi|done|else|then|do|esac|case|for|\}|cat|ls|pwd|sleep|wait|trap|open|coverage|nyc|c8|go tool)( |$)/;
const OTHER_RUNNERS =
  /^(ava|tap|tape|uvu|jasmine|karma|qunit|borp|lab|wtr|web-test-runner|wdio|testcafe|bats|ctest|(\S*\/)?(phpunit|pest)|cucumber(-js)?|behave|nose2|(bun|deno|ng|mix|dart|flutter|sbt|ember|vue-cli-service|hatch|composer) test\S*|\S*python\S* \S*manage\.py test|(bundle exec )?rake (spec|test\S+))( |$)/;
const TEST_SCRIPT =
  /^((node|tsx|ts-node|python[\d.]*|ruby|bash|sh|perl|php) (-\S+ )*|(?=\S*\/))(?!\S*(setup|prepare|build|gen|seed))(\S*[^a-z\s])?(run)?(tests?|specs?)([^a-z/\s][^/\s]*|\/[^/\s]+\.[cm]?[jt]s)?( |$)/;

/** The role of a command that no runner adapter knows. */
export function roleOf(argv: readonly string[], text: string): Role {
  const line = argv.join(" ");
  if (isUnsafe(argv, text)) return "unsafe";
  if (INSTALL.test(line)) return "install";
  if (SERVICE.test(line)) return "service";
  if (line === "" || NOISE.test(line)) return "noise";
  const tool = checkToolOf(argv)?.tool;
  // To a formatter, -w is to write.
  if (ENDLESS.test(line) && tool?.kind !== "format") return "endless";
  if (tool) return "check";
  return OTHER_RUNNERS.test(line) || TEST_SCRIPT.test(line) ? "test" : "other";
}

function isUnsafe(argv: readonly string[], text: string): boolean {
  if (UNSAFE.test(argv.join(" ")) || /(\||\bxargs( -\S+)*) *(sudo|rm|sh|bash|curl|coveralls|codecov)\b/.test(text))
    return true;
  if (NOISE.test(argv.join(" ")) || checkToolOf(argv)) return false;
  // A test may well be named after what it tests.
  return argv.some((word) => !/^-|[._](test|spec)\.|(^|\/)test_/.test(word) && UNSAFE_NAME.test(word));
}
