/**
 * Aborts after a time, or with `signal`. On Node 20, an `AbortSignal.timeout` that only `AbortSignal.any` holds is
 * collected as garbage and never fires, so here the timer holds what it aborts.
 */
export function deadline(ms: number, signal?: AbortSignal): AbortSignal {
  const timeout = new AbortController();
  setTimeout(() => timeout.abort(new DOMException(`No answer in ${ms / 1000} s`, "TimeoutError")), ms).unref();
  return signal ? AbortSignal.any([timeout.signal, signal]) : timeout.signal;
}
