export class OutOfTime extends Error {
  override name = "TimeoutError";
}

/** Gives up on `work` after `ms`. A page that is stuck in a loop answers no call, so each needs a limit from outside. */
export async function within<Value>(ms: number, work: Promise<Value>): Promise<Value> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new OutOfTime()), Math.max(ms, 0));
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
