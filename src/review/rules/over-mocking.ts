import { chainsIn } from "../../code/ast/chain.ts";
import { mayHold } from "../../code/traces.ts";
import { uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import type { Rule } from "../rule.ts";

const MAX_OWN_MOCKS = 2;

export const overMocking: Rule = {
  id: "over-mocking",
  severity: "low",
  isAboutFile: true,

  async onFile({ file, project, isAdded }) {
    const { effects } = file.adapter;
    if (!effects.mockedModule || !mayHold("mockedModule", file)) return [];
    const mocks = chainsIn(file.root).flatMap((chain) => {
      const specifier = effects.mockedModule?.(chain);
      return specifier ? [{ specifier, at: chain.top }] : [];
    });
    const resolved = await Promise.all(
      mocks.map(async (mock) => ({ ...mock, path: (await project.resolve(file, mock.specifier)).at(-1) })),
    );
    const own = uniqueBy(
      resolved.filter(({ path }) => path),
      ({ path }) => path,
    );
    const blamed = own.length > MAX_OWN_MOCKS ? own.findLast(({ at }) => isAdded(at)) : undefined;
    if (!blamed) return [];
    const names = own
      .slice(0, 5)
      .map(({ specifier }) => quote(specifier))
      .join(", ");
    return [
      {
        at: blamed.at,
        message: `This file mocks ${own.length} of the project's own modules (${names}), so it cannot notice when they stop fitting together. Use the real ones, and mock at the system's edge.`,
      },
    ];
  },
};
