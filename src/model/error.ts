/**
 * - `account`: the key or its credit, so no other call can succeed.
 * - `budget`: the run's money or time.
 * - `outage`: the service, for now.
 * - `silence`: a call that sent nothing for too long.
 * - `request`: this request alone was turned down.
 * - `answer`: a refusal, or output that cannot be used.
 */
export type Fault = "account" | "budget" | "outage" | "silence" | "request" | "answer" | "cancelled";

/** A model gave no usable answer. The message is one line, fit to be a step's reason. */
export class ModelError extends Error {
  override name = "ModelError";

  constructor(
    readonly fault: Fault,
    message: string,
    /** How long the service asked us to wait. */
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}

/** The answer, or the reason that there is none. Any other error is a bug, and is thrown. */
export async function attempt<Answer>(asked: Promise<Answer>): Promise<Answer | ModelError> {
  try {
    return await asked;
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
}
