// What a failure's own words show.
import { SOURCE_LINE } from "../detail/frames.ts";
import type { LoggedFailure } from "../types.ts";

const MISSING_PACKAGE =
  /No module named|Cannot find (?:module|package) ['"](?![./~#]|@\/|[A-Z]:)|Failed to resolve import "(?![./~#]|@\/)|cannot load such file|no required module provides|cannot open shared object|error while loading shared libraries|: (?:command )?not found$|Executable doesn't exist/;
const ADVISORY = /vulnerabilit|npm audit|Severity: |│ (?:critical|high|moderate|low) /i;
const OUTAGE =
  /\b(?:50[0234]|429)\b|E50[0234]|rate limit|too ?many ?requests|shutdown signal|lost communication|ECONNRESET|connection reset|EAI_AGAIN|temporary failure|TLS handshake timeout/i;
const UNREACHABLE =
  /\b(?:EAI_AGAIN|ENOTFOUND|ENETUNREACH|EHOSTUNREACH)\b|could not resolve host|failure in name resolution|name or service not known|no such host|network is unreachable|TLS handshake timeout/i;
const LOCAL_SERVER =
  /localhost|127\.0\.0\.1|0\.0\.0\.0|::1\b|ECONNREFUSED|connection refused|address already in use|EADDRINUSE|port is already allocated|health ?check|unhealthy|not (?:ready|running)|(?:failed to|did not) (?:start|become)|never became|exited \(|curl: \(7\)/i;
const INSTALLS =
  /\b(?:(?:npm|pnpm|yarn|bun|pip3?|bundle|composer|poetry|apt-get) (?:ci|install)|uv sync|go mod download)\b/;
const REFUSED = /ECONNREFUSED|connection refused/i;
/** PostgreSQL, MySQL, Redis, MongoDB, RabbitMQ, Elasticsearch, Kafka and Memcached. */
const SERVICE_PORT = /(?::|port )(?:5432|3306|6379|27017|5672|9200|9092|11211)\b/;
const FULL_DISK = /no space left|ENOSPC|not enough space|disk quota|out of disk space|storage quota/i;
const CREDENTIALS =
  /not accessible by|credentials|token|secret|password|api[ _-]?key|unauthori[sz]ed|forbidden|\b40[13]\b|ENEEDAUTH|authentication|Permission to|Input required/i;
const TIMING =
  /timed? ?out|deadline exceeded|ECONN|socket hang up|address already in use|EADDRINUSE|port is already allocated|health ?check|unhealthy|not (?:ready|running)|(?:failed to|did not) (?:start|become)|never became|exited \(|curl: \(7\)/i;
const VAGUE = /^\W*(?:(?:test )?fail(?:ed|ure)?|error)?\W*$|exit(?:ed with)? (?:code|status) \d+\W*$/i;
const UNDEFINED_NAME = /\b(?:ReferenceError|NameError)\b|^fixture '.{1,100}' not found/;

const says =
  (pattern: RegExp) =>
  ({ message }: LoggedFailure) =>
    pattern.test(message);

export const lacksPackage = says(MISSING_PACKAGE);
export const isOutage = says(OUTAGE);

export const lacksDiskSpace = says(FULL_DISK);
export const lacksCredentials = says(CREDENTIALS);
export const dependsOnTiming = says(TIMING);
/** Many different failures end in these words. */
export const isVague = says(VAGUE);
export const usesUndefinedName = says(UNDEFINED_NAME);
export const isAdvisory = ({ message, excerpt }: LoggedFailure) => ADVISORY.test(`${message}\n${excerpt}`);

/** The server that failed may be the project's own. An install never talks to that. */
export const isAboutLocalServer = ({ message, excerpt, step = "" }: LoggedFailure) =>
  !INSTALLS.test(step) && [message, excerpt, step].some((text) => LOCAL_SERVER.test(text));

/** A host or a database is out of reach. A test that compared values may only be quoting such an error. */
export function cannotReachService({ expected, message, excerpt }: LoggedFailure): boolean {
  const lines = [message, ...excerpt.split("\n").filter((line) => !SOURCE_LINE.test(line))];
  const tells = (line: string) => UNREACHABLE.test(line) || (REFUSED.test(line) && SERVICE_PORT.test(line));
  return expected === undefined && lines.some(tells);
}

/** The same files always give the same result. */
export const isStatic = ({ kind }: LoggedFailure) => ["compile", "typecheck", "lint", "format"].includes(kind);
