import { argsOf, type Chain, option, pathOf, stringOf } from "../../ast/chain.ts";
import { fixedAnswerOf } from "../../checks/stubs.ts";
import type { Effects, Stub } from "../../model.ts";

const patched = (names: string) => `(patch(\\.object)?|setattr)\\([^)]{0,80}\\b(${names})\\b`;

export const effects: Effects = {
  sleep: ({ links }, path) => {
    const [duration] = argsOf(links.at(-1));
    if (path.endsWith(".wait_for_timeout")) return duration && { duration, unit: 1 };
    return /^(time|asyncio|anyio|trio|gevent)\.sleep$/.test(path) ? duration && { duration, unit: 1000 } : undefined;
  },
  random:
    /^((numpy\.)?random\.((Random|default_rng)\.)?(random|rand|randn|randint|randrange|integers|getrandbits|uniform|choices?|sample|shuffle|gauss|normal)|secrets\.(randbelow|choice))$/,
  clock:
    /^(time\.(time|monotonic|perf_counter)(_ns)?|(datetime\.)*(datetime|date)\.(now|utcnow|today)|(\w+\.)*timezone\.now)$/,
  request:
    /^((requests(\.[sS]ession)?|httpx(\.(Async)?Client)?|aiohttp\.ClientSession)\.(get|post|put|patch|delete|head|request)|urllib\.request\.(urlopen|urlretrieve))$/,
  environment: /^os\.(?:environ(?:\.(?:get|pop|setdefault|update|\[\])$|\.(\w+))|getenv$|putenv$|unsetenv$)/,
  fakeTimers: new RegExp(`${patched("sleep")}|autojump_clock|MockClock|looptime`),
  frozenClock: new RegExp(`freez(e_time|egun|er)|time_machine|${patched("datetime|date|time|now")}`),
  seeded: new RegExp(`\\bseed\\(|(Random|default_rng)\\([^)]|pytest.randomly|${patched("random")}`),
  intercepted: new RegExp(
    `\\b(responses\\.(activate|add|get|post|RequestsMock)|import responses|respx|httpretty|vcr|requests_mock|aioresponses|\\.mount\\(|httpx_mock|pook|betamax|mocket)|${patched("requests|httpx|urlopen|urllib|socket")}`,
  ),
  stubs,
  mockedModule: ({ path, links }) =>
    /(^|\.)(patch|setattr)$/.test(path) ? stringOf(argsOf(links.at(-1))[0])?.replace(/\.\w+$/, "") : undefined,
  privateName: /^_{1,2}[a-zA-Z]\w*[a-zA-Z0-9]$/,
};

function stubs({ top, links, path }: Chain): Stub[] {
  const { parent } = top;
  if (path.endsWith(".return_value") && parent?.kind === "assign" && parent.targets[0] === top && parent.value) {
    return [{ target: path.replace(/\.return_value$/, ""), value: parent.value }];
  }
  const args = argsOf(links.at(-1));
  const [first, second, third] = args;
  const value = option(args, "return_value") ?? (path.endsWith(".setattr") ? fixedAnswerOf(third) : undefined);
  if (!value) return [];
  const patchedName = /(patch\.object|setattr)$/.test(path)
    ? `${pathOf(first)}.${stringOf(second) ?? ""}`
    : stringOf(first);
  const holder = parent?.kind === "assign" ? pathOf(parent.targets[0]) : undefined;
  return [patchedName, holder].filter((target) => target !== undefined).map((target) => ({ target, value }));
}
