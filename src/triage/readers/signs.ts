import { either } from "../patterns.ts";
import type { Kind } from "../types.ts";

/** A phrase that gives away what kind of failure a step met. */
export interface Sign {
  kind: Kind;
  tool?: string;
  pattern: RegExp;
  /** It is also printed by steps that go on to succeed, so it counts only in a step's last lines. */
  isWeak?: boolean;
}

const sign = (kind: Kind, tool: string | undefined, ...phrases: RegExp[]): Sign => ({
  kind,
  tool,
  pattern: new RegExp(either(...phrases), "i"),
});
const weak = (kind: Kind, ...phrases: RegExp[]): Sign => ({ ...sign(kind, undefined, ...phrases), isWeak: true });

export const EXHAUSTION = sign(
  "resource",
  undefined,
  /no space left on device|\bENOSPC\b|not enough space on the disk|disk quota exceeded|running out of disk space/,
  /out of memory|OutOfMemoryError|\bMemoryError\b|cannot allocate memory|OOMKilled|\bENOMEM\b|memory allocation of \d+ bytes failed/,
  /too many open files|\bEMFILE\b|^Killed$|\d+ Killed {2}|signal: (?:9|killed)|exit code:? 137|storage quota has been hit/,
);

export const COVERAGE = sign(
  "test",
  "coverage",
  /coverage threshold for .{1,60} not met|Coverage for \w+ \(.{1,12}\) does not meet|Required test coverage of .{1,12} not reached|Coverage failure: total/,
  /coverage\b.{0,40}\b(?:is )?below .{0,30}(?:threshold|minimum|\d%)|Rule violated for (?:bundle|package|class)/,
);

/** The deeper cause comes first: a full disk breaks a download, and a broken download an install. */
export const SIGNS: Sign[] = [
  EXHAUSTION,
  sign(
    "infrastructure",
    undefined,
    /\b(?:ECONNRESET|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|ESOCKETTIMEDOUT|ENETUNREACH|EHOSTUNREACH|ERR_SOCKET_TIMEOUT|UND_ERR_CONNECT_TIMEOUT)\b|socket hang up/,
    /could not resolve host|temporary failure (?:in name resolution|resolving)|name or service not known|no such host|network is unreachable/,
    /TLS handshake timeout|i\/o timeout|connection (?:reset|timed out)|read timed out|connect timed out|Client\.Timeout exceeded|remote end hung up|early EOF|RPC failed/,
    /\b50[0234]\b.{0,4}(?:bad gateway|service (?:temporarily )?unavailable|gateway time-?out|internal server error)|\bE50[0234]\b/,
    /(?:HTTP(?:\/[\d.]+)?(?: error| response| status)?|status(?: code)?|returned(?: error)?|response(?: code)?|responded with)[:= (]{1,3}(?:50[0234]|429)\b/,
    /too ?many ?requests|rate limit (?:exceeded|reached)|exceeded a secondary rate|reached your .{0,20}rate limit|services aren't available|Hash Sum mismatch|httpReadSeeker: failed|Failed to (?:CreateArtifact|FinalizeArtifact): Unable to make request/,
    /curl: \((?:6|18|28|35|52|56|92)\)|Cannot connect to the Docker daemon|Failed to download action|Failed to initialize container|One or more containers failed/,
  ),
  sign(
    "configuration",
    undefined,
    /Resource not accessible by|Bad credentials|Permission to \S+ denied|Write access to repository not granted|refusing to allow an? .{1,30} to|not permitted to create/,
    /Input required and not supplied|Username and password required|Password required|(?:token|secret|api[ _-]?key|credentials?)\w{0,20}\b.{0,40}\b(?:not (?:set|found|provided|configured|defined|specified)|is (?:required|missing|empty|invalid)|must be (?:set|provided))/,
    /(?:missing|no|invalid|expired) (?:required |valid )?(?:\w{1,30} )?(?:\w{1,30}_)?(?:token|secrets?|api[ _-]?key|credentials)\b|environment variables?\b.{0,60}\b(?:not set|required|missing)|missing .{0,30}environment variable|set the GH_TOKEN/,
    /\bENEEDAUTH\b|\bE40[13]\b|\bEOTP\b|401.{0,3}Unauthorized|403.{0,3}Forbidden|(?:HTTP|error:|status(?: code)?:?) 40[13]\b|authentication (?:failed|required)|could not read Username|unauthorized: |denied: (?:permission|requested access|installation)/,
    /PERMISSION_DENIED|AccessDenied|is not authorized to|does not have .{0,60}(?:permission|access)|Permission denied \(publickey|Could not (?:load credentials|assume role)|ACTIONS_ID_TOKEN_REQUEST|invalid-publisher|must specify exactly one of/,
    /404 Not Found - PUT|GH006|GH013|protected branch|Ensure GitHub Pages|Get Pages site failed|not allowed to deploy to|is not enabled for this repo|must be enabled for this repo/,
  ),
  sign(
    "configuration",
    "github actions",
    /Unable to process file command|The (?:template|workflow) is not valid|Invalid workflow file|Unrecognized named-value|Unable to resolve action|Can't find 'action\.ya?ml'/,
    /uses a deprecated version of|An error occurred trying to start process|Dependencies lock file is not found|Some specified paths were not resolved|No file in .{1,200} matched to/,
    /Unable to locate executable file|version .{1,60} was not found|Unable to find \w+ version|No pnpm version is specified|Multiple versions of pnpm|Artifact not found|No files were found with the provided path|an artifact with this name already/,
  ),
  sign(
    "other",
    "git",
    /! \[(?:remote )?rejected\]|failed to push some refs|^CONFLICT \(|nothing to commit, working|tag '.{1,80}' already exists/,
  ),
  sign(
    "other",
    undefined,
    /cannot publish over|previously published version|crate .{1,80} already (?:exists|uploaded)|File already exists/,
  ),
  COVERAGE,
  sign("format", "spotless", /files had format violations|spotless(?::apply|Apply)/),
  sign(
    "compile",
    undefined,
    /\b(?:Syntax|Indentation|Tab)Error: (?!.*JSON)|PHP Parse error|\(CompileError\)|== Compilation error|undefined reference to|Undefined symbols for|error LNK\d|ld: (?:error|cannot find)|linking with .{1,30} failed/,
    /Module not found: |Module (?:build|parse) failed|^\s*ERROR in \S|✘ \[ERROR\]|Rollup failed to resolve|Could not resolve ["'](?:\.|entry)|is not exported by|Transform failed with/,
  ),
  sign(
    "dependency",
    "npm",
    /\bERESOLVE (?:could not|unable)|\bETARGET\b|No matching version found|404 Not Found - GET|can only install (?:packages when|with an existing)|\bEINTEGRITY\b|code EBADENGINE|code EBADPLATFORM/,
    /ERR_PNPM_(?:OUTDATED|LOCKFILE|NO_LOCKFILE|NO_MATCHING|FETCH_404|PEER|UNSUPPORTED|BAD_PM|BROKEN|FROZEN|WORKSPACE_PKG)|lockfile (?:needs to be updated|would have been modified|had changes)|The engine "node" is incompatible|Couldn't find (?:any versions|package)/,
  ),
  sign(
    "dependency",
    "pip",
    /Could not find a version that satisfies|No matching distribution found|ResolutionImpossible|have conflicting dependencies|requires a different Python|No solution found when resolving/,
    /pyproject\.toml changed significantly|lockfile at .{1,30} needs to be updated|Failed (?:building wheel|to build (?:installable|`))|metadata-generation-failed|subprocess-exited-with-error|DO NOT MATCH THE HASHES/,
  ),
  sign(
    "dependency",
    "apt",
    /has no installation candidate|Unable to locate package|have unmet dependencies|E: (?:Failed to fetch|Version .{1,60} was not)|does not have a Release file|unable to select packages/,
  ),
  sign(
    "dependency",
    "docker",
    /manifest (?:unknown|for .{1,200} not found)|failed to resolve source metadata|pull access denied|no match(?:ing manifest)? for (?:platform|linux)/,
  ),
  sign(
    "dependency",
    undefined,
    /requires? Node(?:\.js)? (?:version|v?\d|>)|Node\.js version .{1,40} is required|failed to run custom build command|gyp ERR! build error|development files not found/,
    /version solving failed|no matching versions? for|go mod tidy|Cannot find native binding|requires the Flutter SDK|doesn't support the .{1,30} SDK|CocoaPods could not find/,
    /ModuleNotFoundError|No module named|ImportError: |Cannot find (?:module|package) ['"](?![./]|[A-Z]:)|cannot load such file|error while loading shared libraries/,
    /Could not (?:resolve (?:all (?:files|dependencies|artifacts|task dep)|dependencies)|find artifact|transfer artifact)|Non-resolvable (?:parent|import) POM|Plugin \[id: .{1,150} was not found|error NU\d{4}|error NETSDK1045/,
    /failed to select a version|no matching package named|lock file .{1,200} needs to be updated|requires rustc \d|feature `edition\d+` is required|missing go\.sum entry|no required module provides|updates to go\.mod needed|invalid version: unknown revision|requires go >=/,
    /Could not find (?:gem|compatible versions|a package configuration)|Bundler could not|Your bundle only supports|requires Ruby version|Your requirements could not be resolved|lock file does not contain a compatible|Could NOT find \w+ \(missing|not found in the pkg-config|Executable doesn't exist at/,
  ),
  weak(
    "dependency",
    /^# npm audit report|^│ (?:critical|high|moderate|low) +│|^Severity: (?:critical|high)|Found \d+ known vulnerabilit|\d+ vulnerabilit(?:y|ies) (?:found|reported)|detected vulnerable packages|^Vulnerability #\d|error\[vulnerability\]|^Total: [1-9]\d* \(.{0,60}(?:HIGH|CRITICAL)/,
  ),
  sign(
    "configuration",
    undefined,
    /Missing script: |ERR_PNPM_(?:RECURSIVE_RUN_)?NO_SCRIPT|Command ".{1,60}" not found|No rule to make target|Task '.{1,80}' not found|unrecognized arguments|Could not open requirements file|ESLint couldn't find|Could not read package\.json/,
    /A problem occurred (?:configuring|evaluating)|provisioning (?:profile|settings)|No profiles for|Signing certificate|requires a development team|Keystore file .{0,200}not (?:found|set)|SDK location not found|google-services\.json is missing/,
    /Invalid environment variables|\w{1,30}(?:Url|Key) is required|Missing \w{1,30}Key|KeyError: '[A-Z]+_[A-Z_]+'|Failed to load (?:config|plugin|PostCSS)|No test(?:s| files) found|file or directory not found: /,
    /syntax error near unexpected token|unexpected EOF while looking|: unbound variable|bad interpreter|: bad substitution|^ParserError|YAML(?:Exception|ParseError)|EJSONPARSE/,
    /failed to read dockerfile|dockerfile parse error|failed to (?:compute cache key|calculate checksum)|invalid (?:reference format|tag ")|must be lowercase|MSB100[39]|no POM in this directory|can't load config|invalid (?:target|source) release|release version \d+ not supported|Unsupported class file major/,
  ),
  weak(
    "dependency",
    /: (?:command )?not found$|is not recognized as (?:an internal|the name|a name)|executable file not found|spawn \S+ ENOENT|Failed to spawn: |Cannot find module|no such (?:tool|command)|ERROR 404|returned error: 404|HTTP response: 404|not in gzip format/,
  ),
  weak(
    "configuration",
    /permission denied|\bEACCES\b|\bunauthori[sz]ed\b|\bforbidden\b|unknown (?:option|flag|command)|unexpected argument|Please tell me who you are|invalid config|project not found|insufficient permissions|not authori[sz]ed|repository not found|not a git repository|couldn't find remote ref|unknown revision or path|requires a tag|is not (?:set|configured)|is required/,
  ),
  weak(
    "infrastructure",
    /\bECONNREFUSED\b|connection refused|failed to connect to|fetch failed|network error|certificate (?:has expired|verify failed)|address already in use/,
  ),
  weak("typecheck", /\berror TS\d{4}/),
  weak(
    "timeout",
    /\btimed out\b|deadline exceeded|timeout (?:of \w+ )?(?:exceeded|reached|waiting)|Timeout (?:of )?\w+ (?:exceeded|hit)|TimeoutError|(?:respond|start|ready|healthy) (?:after|within|in) \d+ ?s/,
  ),
  sign(
    "compile",
    undefined,
    /Failed to compile|Compilation (?:failed|failure|error)|could not compile|error during build|Build failed with \d+ error|^CMake Error|Android resource linking failed|Manifest merger failed/,
    /Error occurred prerendering|Build error occurred|\*\* BUILD FAILED|\berror (?:CS|C|BC|FS|NG)\d{4}|\bundefined variable\b/,
  ),
  weak(
    "configuration",
    /No such file or directory|\bENOENT\b|(?:file|path|directory) .{0,100}(?:does not exist|not found)/,
  ),
];

/** What a step's command says of the kind, where its output says nothing. */
export const COMMAND_KINDS: [Kind, RegExp][] = [
  [
    "format",
    /\b(?:prettier|black|isort|gofmt|goimports|rustfmt|fmt|format(?:ting)?|spotless\w*|php-cs-fixer|pint)\b(?![=-])/i,
  ],
  ["typecheck", /\b(?:tsc|mypy|pyright|type-?check|check-types|svelte-check|phpstan|psalm)\b/i],
  [
    "lint",
    /lint|\b(?:ruff|flake8|clippy|rubocop|shellcheck|phpcs|biome|vet|staticcheck|knip|typos|cspell|detekt|credo|analy[sz]e|checkstyle|pre-commit)\b/i,
  ],
  [
    "dependency",
    /\b(?:(?:npm|pnpm|yarn|bun|pip3?|bundle|composer|poetry|apt-get|brew|cargo) (?:ci|install|audit|deny)|uv sync|pip-audit|go mod|dotnet restore|trivy|govulncheck)\b/,
  ],
  ["compile", /\bcompile\b/i],
  ["test", /\b(?:(?<![-/.])tests?(?![ ]-[a-z] |[/.-])|pytest|vitest|jest|mocha|rspec|phpunit|e2e|tox|ctest)\b/i],
];
