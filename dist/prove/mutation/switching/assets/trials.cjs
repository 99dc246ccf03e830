// Runs inside the repository's test runner. It tries one mutant after another against a test file, each on freshly
// loaded modules, and writes what happens to a journal that Assay and the runner's other workers read.
const { appendFileSync, readFileSync } = require("node:fs");
const path = require("node:path");

// Taken before a test can fake them.
const { now } = Date;
const { parse, stringify } = JSON;

const PLAN = parse(readFileSync(path.join(__dirname, "plan.json"), "utf8"));
const JOURNAL = path.join(__dirname, "journal.jsonl");
/** Tests that take less than this in all are quicker to run than to choose among. */
const WORTH_CHOOSING_MS = 50;
/** With more mutants than this before it, a file first shows that it can run twice. */
const WORTH_REHEARSING = 40;

const write = (entry) => appendFileSync(JOURNAL, `${stringify(entry)}\n`);
const read = () =>
  readFileSync(JOURNAL, "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line) => parse(line));

/** One run of a test file. The runner's adapter tells it of each test, and the code under test asks it `isOn`. */
class Trial {
  passed = 0;
  testingMs = 0;
  /** The name of what failed first. */
  failure;
  isEndless = false;
  /** How many of the mutated files it loaded. The marks for those come after the mutants'. */
  loads = 0;
  /** By mutant, how often it was met, and by which tests. `undefined` among those stands for loading and suite hooks. */
  hits = new Map();
  #running = new Set();
  #startedAt = 0;

  constructor({ mutant, tests, maxHits } = {}) {
    Object.assign(this, { mutant, tests, maxHits });
  }

  isOn = (mutant) => {
    if (mutant >= PLAN.count) this.loads++;
    if (this.mutant !== undefined && mutant !== this.mutant) return false;
    let hit = this.hits.get(mutant);
    if (!hit) this.hits.set(mutant, (hit = { count: 0, tests: new Set() }));
    if (++hit.count > this.maxHits) {
      this.isEndless = true;
      throw new Error("The mutant loops for ever");
    }
    if (this.#running.size === 0) hit.tests.add(undefined);
    for (const test of this.#running) hit.tests.add(test);
    return mutant === this.mutant;
  };

  get failed() {
    return this.isEndless || this.failure !== undefined;
  }

  /** Whether to run the test. */
  begin(test) {
    if (this.failed || this.tests?.has(test) === false) return false;
    this.#running.add(test);
    this.#startedAt = now();
    return true;
  }

  end(test, { passed, failure }) {
    if (!this.#running.delete(test)) return;
    this.testingMs += now() - this.#startedAt;
    if (passed) this.passed++;
    this.failure ??= failure;
  }
}

/** `runFile(trial)` loads the file afresh and runs it. `file` names it in the journal. */
async function tryMutants(file, runFile) {
  const { count, deadline, patience } = PLAN;
  const isSettled = (mutant) =>
    read().some(
      (entry) =>
        entry.mutant === mutant && (entry.event === "killed" || (entry.event !== "try" && entry.file === file)),
    );
  const mutants = Array.from({ length: count }, (_, mutant) => mutant);
  if (read().some((entry) => entry.event === "close" && entry.file === file)) return;
  write({ event: "open", file });
  if (mutants.every(isSettled)) return write({ event: "close", file, isSound: true });

  const run = async (options) => {
    const trial = new Trial(options);
    await runFile(trial);
    return trial;
  };
  const startedAt = now();
  const baseline = await run();
  const runMs = now() - startedAt;
  const limitMs = runMs * patience.factor + patience.slackMs;
  // No survivor counts unless the file is closed, so time is kept for the last trial's two runs and the closing one.
  const lastStart = deadline + patience.slackMs - runMs * 3;
  const isLong = mutants.filter((mutant) => baseline.hits.has(mutant)).length > WORTH_REHEARSING;
  // A file that fails its second run would seem to kill them all, and that would show only when the time is spent.
  if (baseline.failed || (isLong && (await run()).failed)) return write({ event: "close", file, isSound: false });

  const judge = judgeWith(run, baseline);
  let hasKilled = false;
  for (const mutant of mutants) {
    if (!baseline.hits.has(mutant) || isSettled(mutant)) continue;
    if (now() > Math.min(deadline, lastStart)) {
      write({ event: "left", file, mutant });
      continue;
    }
    write({ event: "try", file, mutant, until: now() + limitMs });
    const verdict = await judge(mutant);
    write({ ...verdict, file, mutant });
    hasKilled ||= verdict.event === "killed";
  }
  // A kill counts only if the file still passes without a mutant, so that it was not what an earlier trial left behind.
  write({ event: "close", file, isSound: !hasKilled || !(await run()).failed, met: [...baseline.hits.keys()] });
}

function judgeWith(run, baseline) {
  const passesAlone = new Map();
  const killed = ({ isEndless, failure }) => ({ event: "killed", by: isEndless ? undefined : failure });

  return async (mutant) => {
    const { count, tests } = baseline.hits.get(mutant);
    const maxHits = count * 100 + 100_000;

    if (!tests.has(undefined) && tests.size < baseline.passed && baseline.testingMs > WORTH_CHOOSING_MS) {
      const trial = await run({ mutant, tests, maxHits });
      // A test may fail only because one that it depends on was left out.
      const key = [...tests].join();
      if (trial.failed && !passesAlone.has(key)) passesAlone.set(key, !(await run({ tests })).failed);
      if (trial.failed && passesAlone.get(key)) return killed(trial);
    }
    // To survive it must pass the whole file, where a later test may see what it left in a cache.
    const trial = await run({ mutant, maxHits });
    if (trial.failed) return killed(trial);
    // A module that Node itself loaded, and not the runner, is not loaded again, so what it does at load was not tried.
    const isProven = trial.hits.has(mutant) && trial.passed > 0 && trial.loads === baseline.loads;
    return isProven ? { event: "survived", tests: trial.passed } : { event: "unsure" };
  };
}

module.exports = { tryMutants };
