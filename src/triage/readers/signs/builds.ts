// What builds, gates and releases say where no reader knows the tool.
import { sign, weak } from "./sign.ts";

export const RELEASE = [
  sign(
    "other",
    "git",
    /! \[(?:remote )?rejected\]|failed to push some refs|^CONFLICT \(|nothing to commit, working|tag '.{1,80}' already exists/,
    /cannot (?:pull with rebase|rebase)|local changes .{0,40}would be overwritten|Automatic merge failed|Need to specify how to reconcile|no changes added to commit|nothing added to commit|git is (?:currently )?in a dirty state/,
  ),
  sign(
    "other",
    undefined,
    /cannot publish over|previously published version|crate .{1,80} already (?:exists|uploaded)|File already exists/,
    /\bEPUBLISHCONFLICT\b|already_exists|release with the same tag|(?:version|release) .{0,60}(?:already (?:exists|published|been (?:used|published)))|Repushing of gem/,
  ),
];

export const COVERAGE = sign(
  "test",
  "coverage",
  /coverage threshold for .{1,60} not met|Coverage for \w+ \(.{1,12}\) does not meet|Required test coverage of .{1,12} not reached|Coverage failure: total/,
  /coverage\b.{0,40}\b(?:is )?below .{0,30}(?:threshold|minimum|\d%)|Rule violated for (?:bundle|package|class)/,
  /coverage\b.{0,60}\b(?:is (?:less|lower) than|(?:does not|did not|doesn.t) (?:meet|reach)|too low)|(?:failed to meet|below (?:the )?(?:minimum|required)|Insufficient) .{0,20}coverage|Coverage checks? (?:have not been met|failed)|SimpleCov failed with exit 2/,
);

export const CHECK = [
  sign("format", "spotless", /files had format violations|spotless(?::apply|Apply)/),
  sign(
    "format",
    undefined,
    /Code style issues (?:were )?found|(?:files?|code) (?:is |are )?not (?:properly |correctly )?formatted|(?:files?|code) (?:needs?|requires?) (?:re)?formatting|must be formatted|Formatting (?:issues|violations|errors) (?:found|detected)|--check-formatted|Terraform exited with code 3|of \d+ files that can be fixed/,
  ),
  sign(
    "lint",
    undefined,
    /Lint found (?:\d+ |fatal )?errors?|Analysis failed with \d+ weighted|You have \d+ (?:Checkstyle|PMD) violation|(?:Checkstyle|PMD) rule violations were found|Found errors in (?:the )?\S+ linter|leaks found: [1-9]|QUALITY GATE STATUS: FAILED|Quality Gate has FAILED|[1-9]\d* (?:dead|broken) links? found|You have commit messages with errors/,
  ),
];

export const BROKEN_SOURCE = sign(
  "compile",
  undefined,
  /\b(?:Syntax|Indentation|Tab)Error: (?!.*JSON)|PHP Parse error|\(CompileError\)|== Compilation error|undefined reference to|Undefined symbols for|error LNK\d|ld: (?:error|cannot find)|linking with .{1,30} failed/,
  /Module not found: |Module (?:build|parse) failed|^\s*ERROR in \S|✘ \[ERROR\]|Rollup failed to resolve|Could not resolve ["'](?:\.|entry)|is not exported by|Transform failed with/,
  /linker command failed|ld returned \d|ld(?:\.\w+)?: .{0,40}(?:symbol\(s\) not found|library .{0,60}not found|framework .{0,60}not found)|multiple definition of|region .{1,30} overflowed|Unable to resolve module|\[(?:UNRESOLVED_IMPORT|MISSING_EXPORT|PARSE_ERROR)\]|\[vite[\w:-]{0,30}\]:? .{0,30}(?:Could not|Failed|Unexpected)|Turbopack build failed|SassError|AAPT: error|SCRIPT ERROR: Parse Error|Compiler run failed|^! (?:LaTeX Error|Undefined control sequence)/,
);

export const BUILD_STOPPED = sign(
  "compile",
  undefined,
  /Failed to compile|Compilation (?:failed|failure|error)|could not compile|error during build|Build failed with \d+ error|^CMake Error|Android resource linking failed|Manifest merger failed/,
  /Error occurred prerendering|Build error occurred|\*\* BUILD FAILED|\berror (?:CS|C|BC|FS|NG)\d{4}|\bundefined variable\b/,
  /\*\* ARCHIVE FAILED|The following build commands failed|Failed to collect page data|Export encountered (?:an )?error|compiled with \d+ errors?|bundle generation failed|Missing classes detected while running R8|Liquid (?:Exception|syntax error)|Error:? building site|Docusaurus found broken|Aborted with \d+ warnings in strict|warnings? treated as errors?|Sphinx error|could not document/,
);

export const TYPE_ERROR = weak("typecheck", /\berror TS\d{4}/, /\bTS\d{4,5}: |^Type error: /);
