import { randomUUID } from "node:crypto";
import { SOURCE, weakTests } from "../../test/app/support/changes.ts";
import type { FakeGitHub } from "../../test/fakes/github/github.ts";
import * as events from "../../test/fakes/github/webhooks.ts";

const PULLS_PER_REPOSITORY = 10;
const REPOSITORIES_PER_INSTALLATION = 2;
/** Of one pull request's 25 deliveries, 3 bring code, 4 are commands, 5 repeat one of those and 13 ask for nothing. */
const SCRIPT = "O..C..P.C...C..P..C.";
export const DELIVERIES_PER_PULL = 25;
export const FINDINGS_PER_PULL = 3;
export const COMMANDS_PER_PULL = 4;

/** The same numbers for the same seed. */
export function seeded(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** One pull request's life, as things that happen at a time from 0 to 1, each giving an event. */
function lifeOf(repo, pulls, random) {
  let pull;
  let files = 1;
  const happenings = {
    O: () => {
      pulls.push((pull = repo.openPull(weakTests(files))));
      return events.pullRequest(pull);
    },
    P: () => pull.push(weakTests(++files)) && events.pullRequest(pull, "synchronize"),
    C: () => events.issueComment(pull, pull.comment("/qa help")),
    ".": () => events.issueComment(pull, pull.comment("Looks fine so far.")),
  };
  const times = [...SCRIPT].map(() => random()).sort((a, b) => a - b);
  let commands = 0;
  return [...SCRIPT].map((letter, index) => ({
    at: times[index],
    happen: happenings[letter],
    // Half of the commands come only once, so that no duplicate can hide a loss.
    copies: letter === "." || (letter === "C" && commands++ % 2) ? 1 : 2,
  }));
}

/**
 * The deliveries for some pull requests, in the order of sending. Each comes late by a random time, so a
 * pull request's events overtake one another. Taking the next delivery makes all that precedes it happen on GitHub.
 */
export function traffic(github: FakeGitHub, pullCount: number, random: () => number) {
  const pulls = [];
  const repos = Array.from({ length: Math.ceil(pullCount / PULLS_PER_REPOSITORY) }, (_, index) => {
    const installationId = 1 + Math.floor(index / REPOSITORIES_PER_INSTALLATION);
    return github.createRepository(SOURCE, {
      owner: `team-${installationId}`,
      name: `repo-${index}`,
      installationId,
      private: true,
    });
  });
  const timeline = Array.from({ length: pullCount }, (_, index) => lifeOf(repos[index % repos.length], pulls, random))
    .flat()
    .flatMap(({ at, happen, copies }) => {
      const delivery = { guid: randomUUID(), event: undefined };
      const sends = Array.from({ length: copies }, () => ({ at: at + random() * 0.15, delivery }));
      return [{ at, act: () => (delivery.event = happen()) }, ...sends];
    })
    .sort((a, b) => a.at - b.at);

  function* deliveries() {
    for (const { act, delivery } of timeline) {
      if (act) act();
      else yield delivery;
    }
  }
  return { pulls, deliveries: deliveries() };
}
