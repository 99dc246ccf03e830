import { posix } from "node:path";
import { argsOf, type Chain, pathOf, stringOf } from "../../ast/chain.ts";
import type { Adapter, Import, Stub } from "../../model.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { checks } from "./checks.ts";
import { lowerer } from "./lower.ts";
import { tests } from "./tests.ts";

/** The `testing` package, testify, gomock, Ginkgo and Gomega. */
export const go: Adapter = {
  lowerer,
  imports,
  tests,
  checks,
  // A failure is recorded on `t`, where no `recover` can undo it.
  catchesFailure: () => false,
  isCompanion: (path) => path.endsWith("_test.go"),
  sharesCompanions: (folder, home) => folder === home,
  effects: {
    sleep: ({ top, links }, path) => {
      const [duration] = argsOf(links.at(-1));
      const isBareWait =
        path === "time.After" && top.parent?.kind === "operation" && top.parent.parent?.kind === "block";
      return (path === "time.Sleep" || isBareWait) && duration ? { duration, unit: 1e-6 } : undefined;
    },
    random: /^math\/rand(\/v2)?\.(Int\w*|Uint\w*|Float\w+|Perm|N)$/,
    clock: /^time\.(Now|Since)$/,
    request: /^net\/http\.(Get|Post|PostForm|Head|DefaultClient\.(Get|Post|Do))$/,
    environment: /^os\.(?:Getenv|LookupEnv|Setenv|Unsetenv)$/,
    fakeTimers: /\bsynctest\./,
    frozenClock: /\bsynctest\./,
    seeded: /rand\.Seed\(\d/,
    intercepted: /\b(httpmock|gock|go-vcr|DefaultTransport|DefaultClient\.Transport)\b/,
    stubs,
  },
};

/** testify's `m.On("Count").Return(3)`, and gomock's `m.EXPECT().Count().Return(3)`. */
function stubs({ links }: Chain): Stub[] {
  const at = links.findIndex(({ name }) => name === "On" || name === "EXPECT");
  const [value] = argsOf(links.find(({ name }) => name === "Return"));
  const method = links[at]?.name === "On" ? stringOf(argsOf(links[at])[0]) : links[at + 1]?.name;
  return at > 0 && value && method ? [{ target: `${pathOf(links[at]?.receiver)}.${method}`, value }] : [];
}

function imports(root: SyntaxNode): Import[] {
  const found: Import[] = [];
  root.walk((node) => {
    const from = node.type === "import_spec" ? node.field("path")?.text.slice(1, -1) : undefined;
    const alias = node.field("name")?.text;
    if (from)
      found.push({
        from,
        name: "*",
        local: alias === "." ? "*" : (alias ?? posix.basename(from.replace(/\/v\d+$/, ""))),
      });
    return node === root || node.type.startsWith("import_");
  });
  return found;
}
