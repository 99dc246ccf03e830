import { expect, it } from "vitest";
import { ENTRIES, needsWrite } from "../../src/bot/help.ts";
import { canWrite } from "../../src/github/people.ts";
import { createWorld, FOCUSED_TEST } from "./world.ts";

const LOOK_UP = "repos/get-collaborator-permission-level";

it("grants write access to the three roles that have it, and to no other", async () => {
  const { repo, session } = await createWorld();
  const allowed = [];
  for (const role of ["admin", "maintain", "write", "triage", "read", "none"]) {
    repo.collaborators.someone = role;
    if (await canWrite(session.github, "someone")) allowed.push(role);
  }
  expect(allowed).toEqual(["admin", "maintain", "write"]);
});

it.each([403, 404])("grants nothing when GitHub answers %i", async (status) => {
  const { fake, session } = await createWorld();
  fake.fail(LOOK_UP, { status });
  expect(await canWrite(session.github, "maintainer")).toBe(false);
});

it("asks for write access for what runs code, whatever else the command says", () => {
  const open = ENTRIES.find((entry) => !needsWrite(entry));
  expect([{}, { runsCode: true }, { permission: "write" }].map((more) => needsWrite({ ...open, ...more }))).toEqual([
    false,
    true,
    true,
  ]);
});

it("refuses a reader what writes, by name, and lets a maintainer do it", async () => {
  const { repo, say } = await createWorld();
  const pull = repo.openPull({ "add.test.js": FOCUSED_TEST });

  expect(await say(pull, "/qa dismiss", "stranger")).toContain(
    "`/qa dismiss` needs write access, which `stranger` does not have. Ask a maintainer to write it",
  );
  expect(await say(pull, "/qa dismiss")).toContain("as a reply to one");
});

it("lets a reader ask for a review", async () => {
  const { repo, say } = await createWorld();
  const pull = repo.openPull({ "add.test.js": FOCUSED_TEST });
  expect(await say(pull, "/qa review", "stranger")).toContain("1 thing to look at");
});
