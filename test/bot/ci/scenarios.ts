// Each scenario plays out some CI history in a repository that holds the shop, and gives the run that failed last.
import {
  BREAKS_CART,
  BREAKS_CART_OTHERWISE,
  CART,
  CART_TEST,
  job,
  UNLUCKY,
  UNRELATED,
  VITEST,
} from "../../triage/ci/jobs.ts";

/** Commits on `main` and runs CI there. `changes` are all that differs from the shop. */
export function land(repo, changes = {}, options = {}) {
  repo.commit("main", changes);
  return repo.addRun({ jobs: [job(changes, options)] });
}

/** Opens a pull request and runs CI on it. */
export function propose(repo, changes, { onMain = {}, from = repo, ...options } = {}) {
  return repo.addRun({ pull: repo.openPull(changes, { from }), jobs: [job({ ...onMain, ...changes }, options)] });
}

export function flakeOnMain(repo) {
  land(repo, {}, UNLUCKY).rerun().finish([job()]);
  land(repo);
}

const onGreenMain = (changes, options?) => (repo) => {
  land(repo);
  return propose(repo, changes, options);
};

/** A server that is down, and a client that says so. */
export const DOWNLOAD = {
  command: "node download.cjs",
  extra: {
    "download.cjs": `const server = require("node:http").createServer((_, response) => response.writeHead(503).end());
server.listen(0, "127.0.0.1", async () => {
  const { status, statusText } = await fetch("http://127.0.0.1:" + server.address().port);
  console.error("Download failed: " + status + " " + statusText);
  process.exit(1);
});`,
  },
};

export const SCENARIOS = [
  {
    name: "a change that breaks a test",
    play: onGreenMain(BREAKS_CART),
    cause: "this-change",
    says: [/It passes on `main`/, /src\/cart\.js/],
  },
  {
    name: "a changed value that a test still expects",
    play: onGreenMain({ "src/cart.js": CART.replace("Total due", "Amount due") }),
    cause: "outdated-test",
    says: [/turns `Total due` into `Amount due` \(`src\/cart\.js:2`\)/],
  },
  {
    name: "a wrong edit to a test",
    play: onGreenMain({ "test/cart.test.js": CART_TEST.replace("total(100), 90", "total(200), 90") }),
    cause: "test-bug",
    says: [/This change edited the test/],
  },
  {
    name: "a failure that the base has too",
    play(repo) {
      land(repo);
      land(repo, BREAKS_CART);
      land(repo, BREAKS_CART);
      return propose(repo, UNRELATED, { onMain: BREAKS_CART });
    },
    cause: "pre-existing",
    says: [/It began with `\w{7}`, \S*runs\/\d+\S* the last good commit is `\w{7}`/],
  },
  {
    name: "an import of a package that is not installed",
    play: onGreenMain({ "src/cart.js": `import "no-such-package";\n${CART}` }, VITEST),
    cause: "missing-dependency",
    says: [/This change adds `no-such-package`/],
  },
  {
    name: "a download that fails",
    play: onGreenMain(UNRELATED, DOWNLOAD),
    cause: "environment",
    says: [/outside service failed/],
  },
  {
    name: "a known flake that the change cannot reach",
    play(repo) {
      flakeOnMain(repo);
      return propose(repo, UNRELATED, UNLUCKY);
    },
    cause: "flaky",
    says: [/came and went in 1 earlier run/],
  },
  {
    name: "a first failure that the change cannot reach",
    play: onGreenMain(UNRELATED, UNLUCKY),
    cause: "inconclusive",
    says: [/To settle it, rerun the job/],
  },
  {
    name: "a known flaky test that the change really breaks",
    play(repo) {
      flakeOnMain(repo);
      return propose(repo, BREAKS_CART);
    },
    cause: "this-change",
    says: [/has been flaky before/],
  },
  {
    name: "a test that fails on the base for a different reason",
    play(repo) {
      land(repo, BREAKS_CART_OTHERWISE);
      return propose(repo, BREAKS_CART);
    },
    cause: "this-change",
    says: [/for a different reason/],
  },
];
