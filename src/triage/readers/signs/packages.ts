// Installs, toolchains, images and audits.
import { sign, weak } from "./sign.ts";

/** Node calls this a syntax error, though no source is wrong. */
export const MODULE_MISMATCH = sign(
  "dependency",
  undefined,
  /Named export .{1,80} not found|requested module '[^./].{0,100} does not provide an export|\bERR_(?:REQUIRE_ESM|PACKAGE_PATH_NOT_EXPORTED)\b/,
);

export const OLD_TOOLCHAIN = sign(
  "dependency",
  undefined,
  /\b(?:Node(?:\.js)?|Python|Ruby|PHP|Java|Go)(?: version)? v?[\d.]+\S{0,8} is (?:not|no longer) supported|Unsupported (?:Node(?:\.js)?|Python|Ruby|PHP|Java) version/,
  /\d\+? or (?:greater|higher|newer|later|above) is required|requires (?:at least )?\S{1,30} (?:version )?v?[\d.]+ or (?:greater|higher|newer|later|above)/,
);

export const INSTALL = [
  sign(
    "dependency",
    "npm",
    /\bERESOLVE (?:could not|unable)|\bETARGET\b|No matching version found|404 Not Found - GET|can only install (?:packages when|with an existing)|\bEINTEGRITY\b|code EBADENGINE|code EBADPLATFORM/,
    /ERR_PNPM_(?:OUTDATED|LOCKFILE|NO_LOCKFILE|NO_MATCHING|FETCH_404|PEER|UNSUPPORTED|BAD_PM|BROKEN|FROZEN|WORKSPACE_PKG)|lockfile (?:needs to be updated|would have been modified|had changes)|The engine "node" is incompatible|Couldn't find (?:any versions|package)/,
    /npm (?:ERR!|error) (?:code (?:E404|EOVERRIDE|EUNSUPPORTEDPROTOCOL|EUSAGE)|Missing: .{1,150} from lock file)|ERR_PNPM_(?:IGNORED_BUILDS|TARBALL|PATCH)|\bYN00(?:09|18|28|35|82)\b|Found incompatible module|lockfile is frozen|Cannot find matching keyid|could not determine executable to run|Invalid tag name|bug related to optional dependencies|compiled against a different Node/,
  ),
  sign(
    "dependency",
    "pip",
    /Could not find a version that satisfies|No matching distribution found|ResolutionImpossible|have conflicting dependencies|requires a different Python|No solution found when resolving/,
    /pyproject\.toml changed significantly|lockfile at .{1,30} needs to be updated|Failed (?:building wheel|to build (?:installable|`))|metadata-generation-failed|subprocess-exited-with-error|DO NOT MATCH THE HASHES/,
    /Invalid requirement|In --require-hashes mode|not a supported wheel|externally-managed-environment|Unable to find installation candidates|(?:ResolvePackage|PackagesNot|Package)NotFound|PackagesNotFoundError|LibMambaUnsatisfiable|Could not solve for environment|Pipfile\.lock .{0,30}out of date|have a source distribution or wheel|No interpreter found for|binary incompatibility/,
  ),
  sign(
    "dependency",
    "apt",
    /has no installation candidate|Unable to locate package|have unmet dependencies|E: (?:Failed to fetch|Version .{1,60} was not)|does not have a Release file|unable to select packages/,
    /held broken packages|NO_PUBKEY/,
  ),
  sign(
    "dependency",
    "docker",
    /manifest (?:unknown|for .{1,200} not found)|failed to resolve source metadata|pull access denied|no match(?:ing manifest)? for (?:platform|linux)/,
    /No such image|Unable to find image .{1,200}: not found|ImagePullBackOff/,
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
    /No available formula|No match for argument|error: target not found|Failed to find package|Failed to (?:query available provider|install provider)|Inconsistent dependency lock file|found in Chart\.yaml, but missing|there is no package called|is not available for (?:this version of R|package)|Unable to find package|building \S+ failed with: BUILD_FAILED/,
    /Could not find [\w.-]+:[\w.-]+:\w|Duplicate class \S+ found in|AAR metadata|compiled with an incompatible version of Kotlin|sbt\.librarymanagement\.ResolveException|Could not resolve package dependencies|Unable to find a specification for|sandbox is not in sync|Unchecked dependencies for|current Dart SDK version is/,
    /failed to (?:get `.{1,80}` as a dependency|load source for dependency)|is not installed for the toolchain|target may not be installed|lock file version .?\d.? (?:requires|was found)|rustc [\d.]+ is not supported|checksum mismatch|inconsistent vendoring|go\.mod requires go|Gem::Ext::BuildError|An error occurred while installing|gemspecs for path gems changed|Your Ruby version is|is not present in the lock file|requires (?:php|ext-\w+) .{0,60}(?:does not satisfy|missing)|workloads must be installed|You must install or update \.NET/,
    /GLIBC(?:XX)?_[\d.]+' not found|cannot open shared object|Library not loaded|missing dependencies to run browsers|Cypress binary is missing|Could not find Chrom|only supports Chrome version|No package '.{1,60}' found|required packages were not found|was not found in the pkg|NoClassDefFoundError/,
  ),
];

export const AUDIT = weak(
  "dependency",
  /^# npm audit report|^│ (?:critical|high|moderate|low) +│|^Severity: (?:critical|high)|Found \d+ known vulnerabilit|\d+ vulnerabilit(?:y|ies) (?:found|reported)|detected vulnerable packages|^Vulnerability #\d|error\[vulnerability\]|^Total: [1-9]\d* \(.{0,60}(?:HIGH|CRITICAL)/,
  /^[1-9]\d* (?:\w+ severity )?vulnerabilit|(?:critical|high)\b.{0,30}\bvulnerabilit\w+ (?:were |was )?(?:found|detected)|\bRUSTSEC-\d|\bGHSA-\w{4}-|\bCVE-\d{4}-\d|affected by \d+ vulnerabilit|identified with (?:known )?vulnerabilit|Vulnerabilities found|security vulnerability advisor|(?:advisories|licenses|bans) FAILED|incompatible licen[sc]es/,
);

export const MISSING_PROGRAM = weak(
  "dependency",
  /: (?:command )?not found$|is not recognized as (?:an internal|the name|a name)|executable file not found|spawn \S+ ENOENT|Failed to spawn: |Cannot find module|no such (?:tool|command)|ERROR 404|returned error: 404|HTTP response: 404|not in gzip format/,
  /not (?:found|available) (?:in|on) (?:the |your )?\$?PATH|\bis not installed|command not found|Unable to locate executable|Cannot run program|env: .{1,40}: No such file|exec: .{1,60} not found|is not a docker command|ClassNotFoundException|Could not find or load main class/,
);
