/** Assay cannot start on what was asked. The message is one line that names the cause and the cure. */
export class UsageError extends Error {
  override name = "UsageError";

  constructor(cause: string, cure: string) {
    super(`${cause}. ${cure}.`);
  }
}

/** The first line of whatever was thrown. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.trim().split("\n", 1)[0] ?? "";
}

/** Whether a system call failed with one of these codes, such as `ENOENT`. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && "code" in error && codes.includes(String(error.code));
}
