import { above, firstText, headedTests, linesOf, matching, type Reader, sections, type Sighting } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const SUREFIRE =
  /^(?:\[ERROR\] )?(?!Tests run|\[ERROR)(?<title>\S.*?) +(?:-- )?Time elapsed: [\d.,]+ s(?:ec)? +<<< (?:FAILURE|ERROR)!/;
const SUREFIRE_CLASS = /(?:FAILURE|ERROR)! -+ in (?<owner>\S+)/;
const SUREFIRE_LISTS = /^(?:\[ERROR\] (?:Failures|Errors):|Failed tests:|Tests in error:)$/;
const SUREFIRE_ENTRY = /^(?:\[ERROR\])? {2,3}(?:Run \d+: )?(?<owner>[\w.$]+)[.>](?<method>[\w$]+)\S* ?(?<message>.*)/;
const MAVEN_LINE = /^\[(?:INFO|WARNING|ERROR)\]|^(?:Running |Results ?:|Tests run: )/;

const simpleName = (owner: string) => owner.slice(owner.lastIndexOf(".") + 1);
const mavenRerun = (owner: string, method?: string) =>
  shellWords("mvn", "test", `-Dtest=${simpleName(owner)}${method ? `#${method.replace(/[([{].*/, "")}` : ""}`);

export const maven: Reader = {
  cue: /<<< (?:FAILURE|ERROR)!|^\[ERROR\] (?:Failures|Errors):|^Failed tests:|^Tests in error:/m,
  read(lines) {
    const classAt = above(lines, SUREFIRE_CLASS);
    const entries = sections(lines, SUREFIRE_LISTS, /Tests run: /).flatMap(({ body }) =>
      sections(body, SUREFIRE_ENTRY, MAVEN_LINE),
    );
    const flaky = sections(lines, /^\[WARNING\] Flakes:/, /Tests run: /).flatMap(({ body }) =>
      body.map(({ text }) => text),
    );
    const detailed = sections(lines, SUREFIRE, MAVEN_LINE).map((section): Sighting => {
      const { owner, method } = splitTitle(section.fields.title ?? "", classAt(section.head).owner);
      const name = `${simpleName(owner)}.${method?.replace(/[([{].*/, "") ?? ""}`;
      const entry = entries.find(({ head }) => head.text.includes(`${name}:`) || head.text.includes(`${name} `));
      return {
        kind: "test",
        tool: "maven",
        test: method ? `${owner}.${method}` : owner,
        lines: [...linesOf(section), ...(entry ? [entry.head] : [])],
        key: [...(entry ? [entry.head] : []), ...matching(section.body, /^Caused by: /).slice(-1)],
        rerun: mavenRerun(owner, method),
        passedOnRetry: flaky.some((text) => text.includes(name)),
      };
    });
    if (detailed.length > 0) return detailed;
    return entries.map((section) => {
      const { owner = "", method = "", message } = section.fields;
      return {
        kind: "test",
        tool: "maven",
        test: `${owner}.${method}`,
        message,
        lines: linesOf(section),
        rerun: mavenRerun(owner, method),
      };
    });
  },
};

/** Surefire has written `method(Class)`, `method` alone and `Class.method`. */
function splitTitle(title: string, owner = ""): { owner: string; method?: string } {
  if (title === owner) return { owner };
  const old = /^(?<method>[^(]+)\((?<owner>\w+\.[\w.$]+)\)$/.exec(title)?.groups;
  const { owner: named = owner, method = title } = old ?? /^(?<owner>[\w.$]+)\.(?<method>.+)/.exec(title)?.groups ?? {};
  return { owner: named, method };
}

export const gradle: Reader = {
  cue: / > .* FAILED$/m,
  read(lines) {
    const taskAt = above(lines, /^> Task (?<task>:\S*[tT]est\w*)/);
    const lastPass = new Map(
      sections(lines, /^(?<title>\S.* > .+) PASSED$/, /^/).map(({ head, fields }) => [fields.title, head.index]),
    );
    return sections(lines, /^(?<title>[^\s>].* > .+?) ?FAILED(?: \(.{1,12}\))?$/, /^\S/).map((section) => {
      const { title = "" } = section.fields;
      const parts = title.split(" > ").filter((part) => !part.startsWith("Gradle Test "));
      const filter = `${parts[0] ?? ""}.${(parts.at(-1) ?? "").replace(/[([].*/, "")}`;
      return {
        kind: "test",
        tool: "gradle",
        test: parts.join(" › "),
        message: firstText(section.body),
        lines: linesOf(section),
        rerun: shellWords("./gradlew", taskAt(section.head).task ?? "test", "--tests", filter),
        passedOnRetry: (lastPass.get(title) ?? -1) > section.head.index,
      };
    });
  },
};

export const scalatest = headedTests({
  tool: "sbt",
  cue: /\*\*\* FAILED \*\*\*/,
  start: /^(?:\[info\] )?\s*- (?<test>.+) \*\*\* FAILED \*\*\*/,
  end: /^(?!\[info\] {3}| {2})|^(?:\[info\])?\s*- /,
  rerun: ({ test = "" }) => shellWords("sbt", `testOnly * -- -z "${test}"`),
});

export const munit = headedTests({
  tool: "sbt",
  cue: /==> X /,
  start: /^==> X (?<test>.+?) +[\d.]+s (?<message>.+)/,
  end: /^(?:\[|\s+\+ |\S+:$)/,
});
