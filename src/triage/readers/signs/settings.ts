// Secrets, permissions, workflows and the settings of tools.
import { sign, vague, weak } from "./sign.ts";

export const ACCESS = sign(
  "configuration",
  undefined,
  /Resource not accessible by|Bad credentials|Permission to \S+ denied|Write access to repository not granted|refusing to allow an? .{1,30} to|not permitted to create/,
  /Input required and not supplied|Username and password required|Password required|(?:token|secret|api[ _-]?key|credentials?)\w{0,20}\b.{0,40}\b(?:not (?:set|found|provided|configured|defined|specified)|is (?:required|missing|empty|invalid)|must be (?:set|provided))/,
  /(?:missing|no|invalid|expired) (?:required |valid )?(?:\w{1,30} )?(?:\w{1,30}_)?(?:token|secrets?|api[ _-]?key|credentials)\b|environment variables?\b.{0,60}\b(?:not set|required|missing)|missing .{0,30}environment variable|set the GH_TOKEN/,
  /\bENEEDAUTH\b|\bE40[13]\b|\bEOTP\b|401.{0,3}Unauthorized|403.{0,3}Forbidden|(?:HTTP|error:|status(?: code)?:?) 40[13]\b|authentication (?:failed|required)|could not read Username|unauthorized: |denied: (?:permission|requested access|installation)/,
  /PERMISSION_DENIED|AccessDenied|is not authorized to|does not have .{0,60}(?:permission|access)|Permission denied \(publickey|Could not (?:load credentials|assume role)|ACTIONS_ID_TOKEN_REQUEST|invalid-publisher|must specify exactly one of/,
  /404 Not Found - PUT|GH006|GH013|protected branch|Ensure GitHub Pages|Get Pages site failed|not allowed to deploy to|is not enabled for this repo|must be enabled for this repo/,
  /(?:token|secret|api[ _-]?key|credentials?|password)\w{0,20}\b.{0,40}\b(?:not valid|(?:has |is )?expired|was revoked|(?:is|was) incorrect|are (?:required|missing|invalid)|(?:cannot|must not) be empty)|(?:incorrect|wrong) (?:api key|username or password|password)/,
  /Unable to locate credentials|Credentials could not be loaded|DefaultCredentialsError|NoCredentialsError|InvalidClientTokenId|SignatureDoesNotMatch|InvalidAccessKeyId|ExpiredToken|invalid[_-](?:grant|client|auth|api[_-]key|token)\b|\bUNAUTHENTICATED\b|\bAADSTS\d|AuthorizationFailed|AuthenticationError|Authentication error/,
  /Failed to (?:authenticate|log ?in)|Login failed|not (?:logged in|authenticated)|must be logged in|(?:run|use) .{0,3}(?:az|gh auth|gcloud auth|firebase|docker|npm|eas|vercel) login|user account is required|do not currently have an active account|Cannot perform an interactive login|no basic auth|insufficient[_ ]scope|Token required/,
  /Host key verification failed|unable to authenticate|error in libcrypto|Load key .{1,100}invalid format|ssh: no key found|can't connect without a private SSH key|missing server host|Login (?:incorrect|authentication)|gpg: (?:no valid OpenPGP|signing failed)/,
  /\b40[13] Client Error|\bError:? \(?40[13]\b|Permission .{1,100} denied (?:on|for)|(?:do not|not) have permission|Access (?:is )?denied for|Requires authentication|API has not been used in project|SERVICE_DISABLED|billing (?:account|must be|is not)|(?:Advanced Security|Code scanning|Dependency (?:graph|review)) (?:must be|is not)|environment protection rules|Trusted publishing exchange failure/,
);

export const WORKFLOW = sign(
  "configuration",
  "github actions",
  /Unable to process file command|The (?:template|workflow) is not valid|Invalid workflow file|Unrecognized named-value|Unable to resolve action|Can't find 'action\.ya?ml'/,
  /uses a deprecated version of|An error occurred trying to start process|Dependencies lock file is not found|Some specified paths were not resolved|No file in .{1,200} matched to/,
  /Unable to locate executable file|version .{1,60} was not found|Unable to find \w+ version|No pnpm version is specified|Multiple versions of pnpm|Artifact not found|No files were found with the provided path|an artifact with this name already/,
  /Unable to (?:download artifact|find any artifact|locate the current sha)|No artifacts? (?:named|found)|Multiple artifacts named|artifact name is not valid|Missing download info for|(?:version|go-version|node-version) file .{0,200}(?:does not exist|doesn.t exist|not found)|Could not find satisfied version|Unable to determine Flutter version/,
  /Cache folder path is retrieved|Path Validation Error|Input does not meet YAML|Unexpected value '|Error reading JToken|Matrix vector .{1,60} does not contain|Container action is only supported|GitHub Releases requires a tag|Pattern .{1,200} does not match any files|set-env. command is disabled|Parameter token or opts\.auth/,
);

export const TOOL_SETTINGS = sign(
  "configuration",
  undefined,
  /Missing script: |ERR_PNPM_(?:RECURSIVE_RUN_)?NO_SCRIPT|Command ".{1,60}" not found|No rule to make target|Task '.{1,80}' not found|unrecognized arguments|Could not open requirements file|ESLint couldn't find|Could not read package\.json/,
  /A problem occurred (?:configuring|evaluating)|provisioning (?:profile|settings)|No profiles for|Signing certificate|requires a development team|Keystore file .{0,200}not (?:found|set)|SDK location not found|google-services\.json is missing/,
  /Invalid environment variables|\w{1,30}(?:Url|Key) is required|Missing \w{1,30}Key|KeyError: '[A-Z]+_[A-Z_]+'|Failed to load (?:config|plugin|PostCSS)|No test(?:s| files) found|file or directory not found: /,
  /syntax error near unexpected token|unexpected EOF while looking|: unbound variable|bad interpreter|: bad substitution|^ParserError|YAML(?:Exception|ParseError)|EJSONPARSE/,
  /failed to read dockerfile|dockerfile parse error|failed to (?:compute cache key|calculate checksum)|invalid (?:reference format|tag ")|must be lowercase|MSB100[39]|no POM in this directory|can't load config|invalid (?:target|source) release|release version \d+ not supported|Unsupported class file major/,
  /GradleWrapperMain|MavenWrapperMain|gradle-wrapper\.(?:jar|properties)|does not contain a Gradle build|Minimum supported Gradle|Gradle plugin requires Java|JAVA_HOME is (?:not|set to an invalid)|UnsupportedClassVersionError|Could not (?:find method|get unknown property|compile (?:build|settings) file)|Namespace not specified|Cannot locate tasks? that|Could not find goal|Unknown lifecycle phase|Non-parseable POM/,
  /Failed to read key|keystore (?:password was|was tampered)|SigningConfig .{1,60} is missing|licen[sc]es? (?:have|has) not been accepted|does not contain a scheme|Unable to find a (?:destination|device) matching|xcodebuild: error: |future Xcode project file format|invalid developer directory|Code ?Sign(?:ing)? Error|requires a provisioning|SecKeychainItemImport|deleted Android v1 embedding|unsupported Gradle project/,
  /No pubspec\.yaml|could not find .Cargo\.toml|go\.mod file not found|does not contain main module|Could not locate Gemfile|could not find a (?:pyproject\.toml|composer\.json)|No .?pyproject\.toml.? found|does not appear to (?:be a Python project|contain CMakeLists)|no configuration file provided|ERR_PNPM_NO_(?:PKG|IMPORTER)_MANIFEST|no makefile found|missing separator|Couldn't find any .pages. or .app|Could not resolve entry module/,
  /Environment variable not found|ImproperlyConfigured|validation errors? for \w{0,30}(?:Settings|Config)|required variable \S+ is missing|parameter null or not set|Could not resolve placeholder|No application encryption key|(?:database|role) .{1,60} does not exist|Unknown database|Prisma schema validation|environment is non-interactive|not a tty/,
  /Invalid (?:options? object|configuration|project directory)|Oops! Something went wrong|How would you like to configure ESLint|Configuration for rule .{1,80} is invalid|Config(?:uration)? (?:error|value '|file .{0,100}(?:not found|does not exist))|Could not find (?:a )?config|Unknown compiler option|TOML(?:DecodeError| parse error)|failed to parse (?:manifest|.{0,100}\.(?:toml|ya?ml))|yaml: (?:line \d|unmarshal)|mapping values are not allowed|Multiple top-level packages/,
  /No value for required variable|Unsupported (?:argument|block type|Terraform Core)|Missing required argument|Reference to undeclared|Backend initialization required|Invalid provider configuration|No configuration files|error validating (?:data|.{1,100}\.ya?ml)|no matches for kind|Kubernetes cluster unreachable|Missing region|Input required|NoSuchBucket|ResourceNotFound|Missing entry-point|No currently active project|Not in a Firebase app|Could not retrieve Project Settings|No Output Directory named|ERROR: \(gcloud\.[\w.-]+\) (?:argument|INVALID_ARG|NOT_FOUND)/,
  /No url found for submodule|dubious ownership|Author identity unknown|src refspec .{1,80} does not match|pathspec .{1,200} did not match|paths are ignored by one of your|bad (?:revision|object)|no merge base|not currently on a branch|here-document at line|syntax error: unexpected|Illegal option -o|exec format error|cannot execute: required file|Could not open input file|can't open file '/,
);

export const REFUSAL = weak(
  "configuration",
  /permission denied|\bEACCES\b|\bunauthori[sz]ed\b|\bforbidden\b|unknown (?:option|flag|command)|unexpected argument|Please tell me who you are|invalid config|project not found|insufficient permissions|not authori[sz]ed|repository not found|not a git repository|couldn't find remote ref|unknown revision or path|requires a tag|is not (?:set|configured)|is required/,
  /unrecognized (?:option|command)|no such option|invalid (?:option|choice)|Unknown arguments?|flag provided but not defined|flag needs an argument|arguments are required|missing (?:an? )?(?:required )?(?:argument|operand|value for)|argument missing|parameter cannot be found|(?:service|site|app|bucket|branch|environment|resource group) .{0,60}(?:not found|could not be found|does not exist)|base64: invalid input/,
);

export const MISSING_FILE = weak(
  "configuration",
  /No such file or directory|\bENOENT\b|(?:file|path|directory) .{0,100}(?:does not exist|not found)/,
  /FileNotFound(?:Error|Exception)|Cannot find path|cannot find the (?:file|path)|Could not find (?:a part of the path|file)|can't cd to/,
);

export const SOMETHING_UNSET = vague(
  "configuration",
  /\bno (?:\S{1,60} ){1,3}found\b|(?:could not|couldn't|cannot|can't|unable to|failed to) (?:find|locate|open|load|read)\b/,
  /\bnot found\b|does(?: not|n't) exist|\b(?:is|are) (?:missing|empty)\b|must be (?:set|specified|provided|defined)|not (?:set|specified|provided|configured|enabled)\b|misconfigur|\bmissing required\b/,
  /(?:did not|didn't) find|\b(?:config(?:uration)?|settings?|property|option|parameter|input|variable|secret)\b.{0,80}\b(?:invalid|not valid|unknown|unsupported|malformed)/,
  /\b(?:invalid|unknown|unsupported|malformed|missing|bad)\b.{0,40}\b(?:config(?:uration)?|settings?|option|parameter|input|variable|secret)\b/,
);
