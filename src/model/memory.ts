import * as z from "zod";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Cache } from "../support/cache.ts";
import { digest } from "../support/text.ts";
import type { Model } from "./model.ts";
import type { Question } from "./question.ts";
import { readingTools } from "./reading-tools.ts";

/** Answers that were paid for, kept from one push to the next. */
export class Memory {
  constructor(
    private readonly cache: Cache,
    private readonly files: Snapshot,
  ) {}

  /** Asks, with tools to read the files, unless the answer is remembered. */
  async ask<Answer>(model: Model, question: Omit<Question<Answer>, "tools">): Promise<Answer> {
    const asked = [model.settings.roles[question.role], question.instructions, question.prompt];
    const remembered = await this.recall(asked, question.answer);
    if (remembered !== undefined) return remembered;
    const read = new Set<string>();
    const tools = this.files.paths.length === 0 ? [] : readingTools(this.files, (path) => read.add(path));
    const answer = await model.ask({ ...question, tools });
    await this.keep(asked, answer, [...read]);
    return answer;
  }

  /** `asked` is all that went into the question. The answer holds while the files that it rests on are the same. */
  async recall<Answer>(asked: string[], schema: z.ZodType<Answer>): Promise<Answer | undefined> {
    const Entry = z.object({ answer: schema, restsOn: z.array(z.string()), state: z.string() });
    const entry = await this.cache.get(keyOf(asked), Entry);
    return entry && entry.state === (await this.#stateOf(entry.restsOn)) ? entry.answer : undefined;
  }

  async keep(asked: string[], answer: unknown, restsOn: string[]): Promise<void> {
    await this.cache.set(keyOf(asked), { answer, restsOn, state: await this.#stateOf(restsOn) });
  }

  async #stateOf(paths: string[]): Promise<string> {
    return digest(...(await Promise.all(paths.map(async (path) => (await this.files.text(path)) ?? ""))));
  }
}

function keyOf(asked: string[]): string {
  return `model/1/${digest(...asked)}`;
}
