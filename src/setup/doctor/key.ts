import * as z from "zod";
import { attempt, ModelError } from "../../model/error.ts";
import { openModel } from "../../model/open.ts";
import type { Diagnosis, Patient } from "./check.ts";

const place = "ANTHROPIC_API_KEY";

/** Asks the shortest question, since only a paid call shows that the account has credit. */
export async function checkKey(patient: Patient): Promise<Diagnosis> {
  const model = await openModel(patient);
  if ("reason" in model) {
    if (model.status === "skipped") return { skipped: `${model.reason}; all that needs no model works` };
    return { saw: place, faults: [{ place, message: model.reason }] };
  }
  const answer = await attempt(
    model.ask({
      role: "review",
      instructions: "This call checks a connection.",
      prompt: "Answer with ok set to true.",
      answer: z.object({ ok: z.boolean() }),
      maxTokens: 200,
      effort: "low",
    }),
  );
  // Even an answer that is of no use was paid for.
  const isFault = answer instanceof ModelError && answer.fault !== "answer";
  return {
    saw: `${patient.config.model.roles.review} answers`,
    faults: isFault ? [{ place, message: answer.message }] : [],
  };
}
