import { posix } from "node:path";
import { argsOf, type Chain, pathOf } from "../../ast/chain.ts";
import type { Adapter, Import, Sleep, Stub } from "../../model.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { checks } from "./checks.ts";
import { lowerer } from "./lower.ts";
import { tests } from "./tests.ts";

/** JUnit 4 and 5, TestNG, AssertJ, Hamcrest and Mockito. */
export const java: Adapter = {
  lowerer,
  imports,
  tests,
  checks,
  catchesFailure: (types) =>
    types.some((type) => /(^|\.)(Throwable|Error|AssertionError|AssertionFailedError|ComparisonFailure)$/.test(type)),
  isCompanion: () => false,
  neighbour: (path, className) => posix.join(posix.dirname(path), `${className}.java`),
  effects: {
    sleep,
    random: /(^|\.)(Math\.random|(Random|ThreadLocalRandom\.current)\.next(Int|Long|Double|Float|Boolean))$/,
    clock:
      /(^|\.)((Instant|Local(Date|Time|DateTime)|(Zoned|Offset)DateTime|Year)\.now|System\.(currentTimeMillis|nanoTime)|Date)$/,
    request: /(^|\.)(openConnection|openStream|\w*[cC]lient(\.\w+)*\.send(Async)?|[rR]estTemplate\.getFor\w+)$/,
    environment: /^System\.(?:getProperty|setProperty|clearProperty)$/,
    fakeTimers: /\bTestScheduler\b/,
    frozenClock: /Clock\.fixed|mockStatic\(/,
    seeded: /new Random\([^)]|setSeed\(/,
    intercepted: /WireMock|MockWebServer|MockRestServiceServer|Hoverfly|mock\(HttpClient|@Mock\b/,
    stubs,
  },
};

function imports(root: SyntaxNode): Import[] {
  return root.parts
    .filter(({ type }) => type === "import_declaration")
    .map((node) => {
      const path = node.parts[0]?.text ?? "";
      if (node.child("asterisk")) return { from: path, name: "*", local: "*" };
      const local = path.slice(path.lastIndexOf(".") + 1);
      return node.child("static")
        ? { from: path.slice(0, -local.length - 1), name: local, local }
        : { from: path, name: "*", local };
    });
}

const UNITS: Partial<Record<string, number>> = { Thread: 1, MILLISECONDS: 1, SECONDS: 1000, MINUTES: 60_000 };

function sleep({ links }: Chain, path: string): Sleep | undefined {
  const unit = UNITS[/(\w+)\.sleep$/.exec(path)?.[1] ?? ""];
  const [duration] = argsOf(links.at(-1));
  return unit && duration ? { duration, unit } : undefined;
}

function stubs({ links }: Chain): Stub[] {
  const link = (pattern: RegExp) => links.find(({ name }) => pattern.test(name));
  const [value] = argsOf(link(/^(thenReturn|willReturn|doReturn)$/));
  const [stubbed] = argsOf(link(/^(when|given)$/));
  if (!value || !stubbed) return [];
  return [{ target: link(/^doReturn$/) ? `${pathOf(stubbed)}.${links.at(-1)?.name ?? ""}` : pathOf(stubbed), value }];
}
