// Reports to Assay. It also selects the tests, since Mocha adds the files of its config to those that are asked for.
const fs = require("node:fs");
const { inspect } = require("node:util");

const request = JSON.parse(fs.readFileSync(process.env.ASSAY_REQUEST, "utf8"));
const emit = (event) => fs.appendFileSync(request.events, `${JSON.stringify(event)}\n`);

let state = request.seed;
const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0);

/** Seed 1 is the reverse order, which swaps every pair of tests. */
function shuffled(items) {
  if (request.seed === undefined) return items;
  if (request.seed === 1) return [...items].reverse();
  const keyed = items.map((item) => ({ item, key: Math.imul(random(), 2654435761) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

function select(suite) {
  const isWanted = (test) =>
    (request.files?.includes(test.file) ?? true) && (request.names?.includes(test.fullTitle()) ?? true);
  suite.tests = shuffled(suite.tests.filter(isWanted));
  suite.suites = shuffled(suite.suites);
  suite.suites.forEach(select);
}

function report(event, test, error) {
  const comparison = error?.showDiff !== false && error?.expected !== undefined;
  const values = comparison ? `\nExpected: ${inspect(error.expected)}\nReceived: ${inspect(error.actual)}` : "";
  emit({
    event,
    titles: test.titlePath(),
    id: test.fullTitle(),
    file: test.file ?? test.parent?.file,
    durationMs: test.duration,
    retries: test.currentRetry?.(),
    message: error && String(error.message ?? error),
    details: error && `${error.stack ?? error}${values}`,
  });
}

module.exports = function AssayReporter(runner) {
  emit({ event: "ready" });
  select(runner.suite);
  runner.on("test", (test) => report("start", test));
  runner.on("pass", (test) => report("passed", test));
  runner.on("pending", (test) => report("skipped", test));
  runner.on("fail", (test, error) => report("failed", test, error));
};
