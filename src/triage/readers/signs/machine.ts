// The runner, the network and the services around a job.
import { sign, weak } from "./sign.ts";

export const EXHAUSTION = sign(
  "resource",
  undefined,
  /no space left on device|\bENOSPC\b|not enough space on the disk|disk quota exceeded|running out of disk space/,
  /out of memory|OutOfMemoryError|\bMemoryError\b|cannot allocate memory|OOMKilled|\bENOMEM\b|memory allocation of \d+ bytes failed/,
  /too many open files|\bEMFILE\b|^Killed$|\d+ Killed {2}|signal: (?:9|killed)|exit code:? 137|storage quota has been hit/,
  /Java heap space|GC overhead limit|Reached heap limit|std::bad_alloc|Killed signal terminated program|virtual memory exhausted|paging file is too small/,
  /daemon disappeared unexpectedly|exited with (?:code|status) 137|(?:signal|by) SIGKILL|insufficient (?:disk|memory|storage)|not enough (?:free )?(?:disk )?(?:space|memory)|database or disk is full/,
);

export const OUTAGE = sign(
  "infrastructure",
  undefined,
  /\b(?:ECONNRESET|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|ESOCKETTIMEDOUT|ENETUNREACH|EHOSTUNREACH|ERR_SOCKET_TIMEOUT|UND_ERR_CONNECT_TIMEOUT)\b|socket hang up/,
  /could not resolve host|temporary failure (?:in name resolution|resolving)|name or service not known|no such host|network is unreachable/,
  /TLS handshake timeout|i\/o timeout|connection (?:reset|timed out)|read timed out|connect timed out|Client\.Timeout exceeded|remote end hung up|early EOF|RPC failed/,
  /\b50[0234]\b.{0,4}(?:bad gateway|service (?:temporarily )?unavailable|gateway time-?out|internal server error)|\bE50[0234]\b/,
  /(?:HTTP(?:\/[\d.]+)?(?: error| response| status)?|status(?: code)?|returned(?: error)?|response(?: code)?|responded with)[:= (]{1,3}(?:50[0234]|429)\b/,
  /too ?many ?requests|rate limit (?:exceeded|reached)|exceeded a secondary rate|reached your .{0,20}rate limit|services aren't available|Hash Sum mismatch|httpReadSeeker: failed|Failed to (?:CreateArtifact|FinalizeArtifact): Unable to make request/,
  /curl: \((?:6|18|28|35|52|56|92)\)|Cannot connect to the Docker daemon|Failed to download action|Failed to initialize container|One or more containers failed/,
  /ERR_PNPM_(?:META_FETCH_FAIL|FETCH_5)|trouble with your network|net::ERR_(?:NAME_NOT|CONNECTION_(?:RESET|TIMED)|INTERNET)|UnknownHostException|nodename nor servname|no route to host/,
  /IncompleteRead|RemoteDisconnected|Connection (?:broken|aborted)|(?:ReadTimeout|ConnectTimeout)(?:Error)?\b|error sending request for url|stream error: stream ID|SSL_ERROR_SYSCALL|unexpected disconnect|Premature (?:EOF|end of Content)|Timeout \(control socket\)/,
  /\bRESOURCE_EXHAUSTED\b|RateLimitError|ThrottlingException|quota exceeded|exceeded your current quota|service (?:is )?(?:currently |temporarily )?unavailable|\b50[0234] Server Error|Cache service responded with|Failed to get ID Token.{0,60}timeout/,
  /Could not get lock|Error acquiring the state lock|Mirror sync in progress|Timeout waiting for emulator|Unable to boot (?:the )?(?:device|simulator)|account is locked due to a billing|spending limit|was not acquired by Runner/,
);

export const SERVICE_DOWN = weak(
  "infrastructure",
  /\bECONNREFUSED\b|connection refused|failed to connect to|fetch failed|network error|certificate (?:has expired|verify failed)|address already in use/,
  /container\b.{0,80}\b(?:is unhealthy|is not (?:ready|running)|exited \([1-9])|dependency failed to start|port is already allocated|\bEADDRINUSE\b|curl: \(7\)|Max retries exceeded/,
  /(?:could not|couldn't|cannot|can't|unable to) (?:connect|reach)\b|Communications link failure|ServerSelection\w{0,8}Error|database system is starting up|server closed the connection|Connection closed by|kex_exchange_identification/,
  /(?:database|postgres\w{0,3}|mysql|redis|server|service|backend|emulator)\b.{0,30}\b(?:not ready|failed to (?:start|become)|did not (?:start|become)|never became)|health ?check failed|Internal Server Error|Bad Gateway/,
);

export const WAITED = weak(
  "timeout",
  /\btimed out\b|deadline exceeded|timeout (?:of \w+ )?(?:exceeded|reached|waiting)|Timeout (?:of )?\w+ (?:exceeded|hit)|TimeoutError|(?:respond|start|ready|healthy) (?:after|within|in) \d+ ?s/,
  /\bTimeout(?:Exception|Expired)\b|exceeded (?:its |the )?(?:progress deadline|time limit|timeout)|Timeout reached|(?:not|n't|never|failed to) (?:\w+ )?(?:ready|healthy|respond|come up|finish|complete) in time|(?:not|n't|never|failed to) bec[oa]me (?:ready|healthy|available)|gave up (?:waiting|after)|^\++ Timeout \+/,
);
