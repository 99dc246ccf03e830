import type { Latency } from "../../report/details/explore-api.ts";
import { serverError } from "./contract.ts";
import type { Bench, Examined } from "./examine.ts";
import { isSuccess, labelOf } from "./operation.ts";
import type { Request } from "./request.ts";

export const LOAD = { operations: 10, requests: 100, concurrency: 4, seconds: 3 };

/** Repeats the reads that succeeded, one operation at a time. An error under load becomes a problem of its result. */
export async function putUnderLoad(results: readonly Examined[], bench: Bench): Promise<Latency[]> {
  const latencies: Latency[] = [];
  for (const result of results) {
    const { request, answer } = result.valid ?? {};
    if (
      request?.method !== "GET" ||
      !answer ||
      answer.problem ||
      !isSuccess(answer.status) ||
      result.status === "failed"
    )
      continue;
    if (latencies.length >= LOAD.operations || !bench.hasTime()) break;
    latencies.push(await measure(result, request, bench));
  }
  return latencies;
}

async function measure(result: Examined, request: Request, { client }: Bench): Promise<Latency> {
  const times: number[] = [];
  let deadline = performance.now() + LOAD.seconds * 1000;
  let [requests, errors] = [0, 0];
  const work = async () => {
    while (requests < LOAD.requests && performance.now() < deadline) {
      requests++;
      const answer = await client.send(request);
      if (!answer.problem && answer.status < 400) {
        times.push(answer.ms);
        continue;
      }
      errors++;
      // A server that is struggling, or that asks for less, gets no more.
      deadline = 0;
      if (!answer.problem && answer.status < 500) continue;
      const fault = serverError(
        answer.problem ? "gives no answer" : `answers ${answer.status}`,
        `valid input, ${LOAD.concurrency} calls at a time`,
      );
      result.problems.push({ ...fault, request, answer, input: "load" });
    }
  };
  await Promise.all(Array.from({ length: LOAD.concurrency }, work));
  return { operation: labelOf(result.operation), requests, errors, ...percentilesOf(times) };
}

/** By nearest rank, in milliseconds. Nothing where no call succeeded. */
export function percentilesOf(times: readonly number[]): Pick<Latency, "p50" | "p95" | "p99"> {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (percent: number) => {
    const time = sorted[Math.ceil((sorted.length * percent) / 100) - 1];
    return time === undefined ? undefined : Math.round(time * 10) / 10;
  };
  return { p50: at(50), p95: at(95), p99: at(99) };
}
