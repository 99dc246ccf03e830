import { expect, it } from "vitest";
import * as z from "zod";
import { asGiven, checkCommentWords } from "../../src/bot/order.ts";
import { review } from "../../src/commands/review.ts";

const command = {
  ...review,
  options: z.object({
    run: z.boolean().default(false).meta({ runsCode: true }),
    log: z.array(z.string()).default([]).meta({ local: true }),
  }),
};

it("counts a command as running code when one of its switches makes it so", () => {
  expect([[], ["--run"]].map((words) => asGiven(command, words).runsCode)).toEqual([false, true]);
});

it("takes no flag from a comment that names something on this machine", () => {
  expect(() => checkCommentWords(command, ["--run", "src/a..b"])).not.toThrow();
  expect(() => checkCommentWords(command, ["--log=a"])).toThrow("A comment cannot give --log");
});
