import { posix } from "node:path";
import { joinPath } from "../../../code/imports/locations.ts";
import { encodeLike } from "../../../prove/mutation/rewrite.ts";
import { groupBy } from "../../../support/collections.ts";
import { plural, quote } from "../../../support/text.ts";
import { runWriter } from "../../fix/trial.ts";
import type { Problem } from "../../generate/new-tests.ts";
import { presentState, readEdits, RUNS } from "../../generate/trials.ts";
import type { Evidence, Idle, Proof, Proposal } from "../../job.ts";
import type { Workshop } from "../../workshop.ts";
import { stringLiteral } from "../locator.ts";
import type { Conventions } from "./conventions.ts";
import { Library } from "./library.ts";
import { examineTests, scriptOf } from "./proof.ts";
import { type Script, Spec } from "./spec.ts";

/** The browser tests of one patch. */
export class Suite {
  /** By the state of the files. No model's code runs in the copy, so the gate need not run the same state again. */
  readonly #examined = new Map<string, Problem[]>();

  constructor(
    public scripts: Script[],
    private readonly conventions: Conventions,
  ) {}

  /** Gives a repository that has Playwright and no config the least that its tests need. */
  setUp({ worktree, config }: Workshop, url: URL): Proposal | undefined {
    const { hasConfig, hasSpecs, root = "", folder, ending, isCommonJs, quoteMark } = this.conventions;
    if (hasConfig) return undefined;
    const literal = (text: string) => stringLiteral(text, quoteMark);
    const { start, url: served } = config.explore;
    const settings = [
      ...(hasSpecs
        ? []
        : [`testDir: ${literal(posix.relative(`/${root}`, `/${folder}`))}`, `testMatch: ${literal(`*${ending}`)}`]),
      `use: { baseURL: process.env.BASE_URL ?? ${literal(served ?? url.origin)} }`,
      ...(start && served && root === ""
        ? [`webServer: { command: ${literal(start)}, url: ${literal(served)}, reuseExistingServer: true }`]
        : []),
    ];
    const module = literal("@playwright/test");
    const [imports, exports] = isCommonJs
      ? [`const { defineConfig } = require(${module});`, "module.exports ="]
      : [`import { defineConfig } from ${module};`, "export default"];
    const path = joinPath(root, `playwright.config${posix.extname(ending)}`);
    worktree.write(
      path,
      `${imports}\n\n${exports} defineConfig({\n${settings.map((line) => `  ${line},\n`).join("")}});\n`,
    );
    return { subject: "add a Playwright config", evidence: "The new tests open paths, so they need a base URL." };
  }

  /** Writes the tests, and again without those that fall short, until all that are left hold. */
  async write(workshop: Workshop): Promise<Proposal | Idle> {
    while (this.scripts.length > 0) {
      await workshop.revert();
      await this.#writeFiles(workshop);
      const read = (await readEdits(workshop)).problems;
      const problems = read.length > 0 ? read : await this.#examine(workshop);
      if (problems.length === 0) return this.#proposal();
      workshop.dropped.push(...problems.map(({ text }) => text));
      const isBlamed = (script: Script) =>
        problems.some(({ test, path }) => (test ? scriptOf(test, this.scripts) === script : path === script.path));
      const left = this.scripts.filter((script) => !isBlamed(script));
      this.scripts = left.length < this.scripts.length ? left : [];
    }
    await workshop.revert(workshop.base);
    return { status: "failed", reason: `no test could be proven: ${workshop.dropped.at(-1) ?? ""}` };
  }

  async prove({ workshop }: Evidence): Promise<Proof> {
    const each = this.scripts.length === 1 ? "The new test" : `Each of the ${plural(this.scripts.length, "new test")}`;
    return {
      shown: [`${each} passed ${RUNS} times against the site, and failed with its key action left out.`],
      objections: (await this.#examine(workshop)).map(({ text }) => text),
    };
  }

  async #examine(workshop: Workshop): Promise<Problem[]> {
    const state = await presentState(workshop);
    const problems = this.#examined.get(state) ?? (await examineTests(workshop, this.scripts));
    this.#examined.set(state, problems);
    return problems;
  }

  async #writeFiles(workshop: Workshop): Promise<void> {
    const { conventions } = this;
    const library = new Library(conventions);
    const specs = [...groupBy(this.scripts, ({ path }) => path)].map(
      ([path, scripts]) => [path, new Spec(conventions, library).write(scripts)] as const,
    );
    for (const [path, text] of [...specs, ...(await library.files())]) {
      const bytes = await conventions.files.bytes(path);
      workshop.worktree.write(path, typeof bytes === "string" ? text : encodeLike(bytes, text));
    }
    const own = new Set((await workshop.change()).files.map(({ path }) => path));
    const writers = (await workshop.checksAt(workshop.start)).filter(({ write }) => write);
    for (const check of writers) await runWriter(workshop, check, (path) => own.has(path));
  }

  #proposal(): Proposal {
    const variables = [...new Set(this.scripts.flatMap(({ signIn }) => signIn.variables))];
    const lines = this.scripts.map(
      ({ scenario: { title, when } }) => `- ${quote(title, 120)} fails unless ${when.text}.`,
    );
    const needs = variables.length > 0 ? ["", `To sign in, they read ${variables.join(", ")}.`] : [];
    return { subject: `add ${plural(this.scripts.length, "browser test")}`, evidence: [...lines, ...needs].join("\n") };
  }
}
