// What a failure's own words show.
import type { LoggedFailure } from "../types.ts";

const MISSING_PACKAGE =
  /No module named|Cannot find (?:module|package) ['"](?![./~#]|@\/|[A-Z]:)|Failed to resolve import "(?![./~#]|@\/)|cannot load such file|no required module provides|cannot open shared object|error while loading shared libraries|: (?:command )?not found$|Executable doesn't exist/;
const ADVISORY = /vulnerabilit|npm audit|Severity: |│ (?:critical|high|moderate|low) /i;
const OUTAGE =
  /\b(?:50[0234]|429)\b|E50[0234]|rate limit|too ?many ?requests|shutdown signal|lost communication|ECONNRESET|connection reset|EAI_AGAIN|temporary failure|TLS handshake timeout/i;
const UNREACHABLE =
  /\b(?:EAI_AGAIN|ENOTFOUND|ENETUNREACH|EHOSTUNREACH)\b|could not resolve host|failure in name resolution|name or service not known|no such host|network is unreachable|TLS handshake timeout/i;
const LOCAL_SERVER = /localhost|127\.0\.0\.1|0\.0\.0\.0|::1\b|ECONNREFUSED|connection refused|address already in use/i;
const FULL_DISK = /no space left|ENOSPC|not enough space|disk quota|out of disk space|storage quota/i;
const CREDENTIALS =
  /not accessible by|credentials|token|secret|password|api[ _-]?key|unauthori[sz]ed|forbidden|\b40[13]\b|ENEEDAUTH|authentication|Permission to|Input required/i;
const TIMING = /timed? ?out|deadline exceeded|ECONN|socket hang up|address already in use/i;
const UNDEFINED_NAME = /\b(?:ReferenceError|NameError)\b|^fixture '.{1,100}' not found/;

const says =
  (pattern: RegExp) =>
  ({ message }: LoggedFailure) =>
    pattern.test(message);

export const lacksPackage = says(MISSING_PACKAGE);
export const isOutage = says(OUTAGE);
export const isAboutLocalServer = says(LOCAL_SERVER);
export const lacksDiskSpace = says(FULL_DISK);
export const lacksCredentials = says(CREDENTIALS);
export const dependsOnTiming = says(TIMING);
export const usesUndefinedName = says(UNDEFINED_NAME);
export const isAdvisory = ({ message, excerpt }: LoggedFailure) => ADVISORY.test(`${message}\n${excerpt}`);

/** A test that compared values may only be quoting such an error. */
export const cannotReachHost = (failure: LoggedFailure) =>
  failure.expected === undefined && UNREACHABLE.test(failure.message) && !isAboutLocalServer(failure);

/** The same files always give the same result. */
export const isStatic = ({ kind }: LoggedFailure) => ["compile", "typecheck", "lint", "format"].includes(kind);
