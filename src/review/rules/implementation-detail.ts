import { lastName } from "../../code/ast/chain.ts";
import { findAll } from "../../code/ast/walk.ts";
import { quote } from "../../support/text.ts";
import type { Rule } from "../rule.ts";

/** Names that begin with an underscore and are public all the same. */
const PUBLIC = /^_(id|fields|asdict|replace|meta|source|type|get\w+|links|embedded)$/;

export const implementationDetail: Rule = {
  id: "implementation-detail",
  severity: "low",

  onTest({ own, file }) {
    const { privateName } = file.adapter.effects;
    for (const { subject } of privateName ? own : []) {
      const member = (subject ? findAll(subject, "member") : []).find(
        ({ name, object }) =>
          privateName?.test(name) && !PUBLIC.test(name) && !/^(self|this|cls)$/.test(lastName(object)),
      );
      if (member) {
        return [
          {
            at: member,
            message: `This asserts on the private ${quote(member.name)}, so it breaks when the code is only rearranged. Check what a caller can see.`,
          },
        ];
      }
    }
    return [];
  },
};
