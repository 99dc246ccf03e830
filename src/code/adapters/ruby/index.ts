import { argsOf, callArgs, type Chain, chainOf, pathOf, stringOf } from "../../ast/chain.ts";
import { fixedAnswerOf } from "../../checks/stubs.ts";
import type { Adapter, Import, Stub } from "../../model.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { checks } from "./checks.ts";
import { lowerer } from "./lower.ts";
import { tests } from "./tests.ts";

const SUPPORT = /(^|\/)(spec|test)\/((support|helpers|shared)\/.*|\w*helpers?|\w*test_?case)\.rb$/;

/** RSpec and minitest. */
export const ruby: Adapter = {
  lowerer,
  imports,
  tests,
  checks,
  // Both frameworks' failures descend from Exception, not from the StandardError that a bare `rescue` takes.
  catchesFailure: (types) => types.some((type) => /(^|::)(Exception|Assertion|ExpectationNotMetError)$/.test(type)),
  isCompanion: (path) => SUPPORT.test(path),
  effects: {
    sleep: ({ links }, path) => {
      const [duration] = argsOf(links.at(-1));
      return /^(Kernel\.)?sleep$/.test(path) && duration ? { duration, unit: 1000 } : undefined;
    },
    random: /^((Kernel\.)?rand|\?(\.to_a)?\.(sample|shuffle)|Random(\.new)?\.rand|SecureRandom\.(rand|random_number))$/,
    clock: /^((Time|DateTime)\.(zone\.)?(now|current)|Date\.(today|current)|Process\.clock_gettime)$/,
    request:
      /^(Net\.HTTP\.(get|get_response|post|post_form)|URI\.open|(HTTParty|Faraday|RestClient|HTTP)\.(get|post))$/,
    environment: /^ENV\.(?:(?:fetch|delete|store|\[\])$|(\w+))/,
    fakeTimers: /(receive|stubs?)\(:sleep/,
    frozenClock: /Timecop|travel_to|freeze_time|(receive|stubs?)[( ]:(now|today|current)/,
    seeded: /\bsrand\b|Random\.new\(\d|(receive|stubs?)\(:rand/,
    intercepted:
      /WebMock|webmock|stub_request|VCR|:vcr|(allow|expect)\((Net::HTTP|URI|HTTParty|Faraday)\)|Net::HTTP\.stub/,
    stubs,
    privateName: /^instance_variable_get$/,
  },
};

function imports(root: SyntaxNode): Import[] {
  return root.parts.flatMap((node) => {
    const [, relative, path] =
      (node.type === "call" && /^require(_relative)?\W+?([\w./-]+)/.exec(node.text.slice(0, 300))) || [];
    return path ? [{ from: relative && !path.startsWith(".") ? `./${path}` : path, name: "*", local: "*" }] : [];
  });
}

function stubs({ top, links }: Chain): Stub[] {
  const [head, verb] = links;
  if (head?.name === "allow") {
    const [receive, ...rest] = chainOf(argsOf(verb)[0] ?? top).links;
    const value = argsOf(rest.find(({ name }) => name === "and_return"))[0] ?? fixedAnswerOf(argsOf(receive)[1]);
    return value ? [{ target: `${pathOf(argsOf(head)[0])}.${stringOf(argsOf(receive)[0]) ?? ""}`, value }] : [];
  }
  const [method, answer] = verb?.name === "stub" ? argsOf(verb) : [];
  if (answer) return [{ target: `${head?.name ?? ""}.${stringOf(method) ?? ""}`, value: answer }];
  if (!/^(double|instance_double|spy)$/.test(head?.name ?? "") || top.parent?.kind !== "assign") return [];
  const holder = pathOf(top.parent.targets[0]);
  return callArgs(top).flatMap((arg) =>
    arg.kind === "pair" ? [{ target: `${holder}.${arg.key}`, value: arg.value }] : [],
  );
}
