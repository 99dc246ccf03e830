// Posts the requests that it is given at a steady rate, and answers with each one's status and milliseconds.
// It is a process of its own, since the fake GitHub's pauses would otherwise count as the server's.
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const agent = new http.Agent({ keepAlive: true });

function post(url: string, { headers, body }) {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    const answered = (response) =>
      response.resume().on("end", () => resolve({ status: response.statusCode, ms: performance.now() - start }));
    http.request(url, { method: "POST", headers, agent }, answered).on("error", reject).end(body);
  });
}

process.once("message", async ({ url, requests, rate }) => {
  const start = performance.now();
  const answers = [];
  for (const [index, request] of requests.entries()) {
    await sleep(Math.max(start + (index * 1000) / rate - performance.now(), 0));
    answers.push(post(url, request));
  }
  process.send(await Promise.all(answers), () => process.exit());
});
