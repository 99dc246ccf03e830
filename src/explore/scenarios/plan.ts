import * as z from "zod";
import type { Model } from "../../model/model.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { defineTool, type Tool, ToolRefusal } from "../../model/question.ts";
import type { SiteMap, SitePage } from "../../report/details/explore.ts";
import { groupBy } from "../../support/collections.ts";
import { truncate } from "../../support/text.ts";
import { shapeOf, shortAddress } from "../crawl/addresses.ts";
import { VISITOR } from "../crawl/visit.ts";
import { type Driver, Refusal } from "./driver.ts";
import { Action, flawOfActions, Scenario } from "./language.ts";
import { Stumble } from "./visit.ts";

const MAX_MAP = 60_000;
const MAX_TITLES = 8000;
const PAGES_OF_A_KIND = 2;
const LOOKS = 12;

const Plan = z.object({
  features: z.array(z.object({ name: z.string(), description: z.string() })),
  personas: z.array(
    z.object({
      name: z.string().describe("A kind of user, such as `first-time buyer`."),
      goal: z.string(),
      account: z.string().describe("One of the accounts that you were given."),
    }),
  ),
  scenarios: z.array(Scenario),
});
export type Plan = z.infer<typeof Plan>;

export function instructionsFor(task: "plan" | "revise"): string {
  return instructions(...[task, "language"].map((name) => readPrompt(`explore/scenarios/assets/${name}.md`)));
}

export function makePlan(model: Model, driver: Driver, limit: number, existing: readonly string[]): Promise<Plan> {
  const { cast, allowWrites } = driver.rules;
  const brief = [
    `Write at most ${limit} scenarios.`,
    `The accounts: ${cast.map(({ name }) => name).join(", ")}. \`${VISITOR}\` is signed out.`,
    allowWrites
      ? "You may submit forms and change data."
      : "You may not submit any form, not even a search, nor change data, delete or sign out.",
  ];
  const prompt = [
    brief.join(" "),
    material("the map of the site", truncate(describeMap(driver.site.siteMap), MAX_MAP)),
    ...(existing.length > 0 ? [material("the existing tests", truncate(existing.join("\n"), MAX_TITLES))] : []),
  ];
  return model.ask({
    role: "patch",
    instructions: instructionsFor("plan"),
    prompt: driver.hide(prompt.join("\n\n")),
    answer: Plan,
    tools: [lookTool(driver)],
    maxToolRounds: LOOKS,
  });
}

export function lookTool(driver: Driver): Tool {
  return defineTool({
    name: "look",
    description: "Do some actions in a fresh browser profile, the first an `open`, and see the page that they lead to.",
    input: z.object({ account: z.string(), actions: z.array(Action) }),
    async run({ account, actions }) {
      const isKnown = driver.rules.cast.some(({ name }) => name === account);
      const flaw = isKnown ? flawOfActions(actions) : "There is no such account.";
      if (flaw) throw new ToolRefusal(flaw);
      try {
        const seen = await driver.visit(account, async (visit, act) => {
          try {
            for (const action of actions) await act(action);
            return await visit.describe();
          } catch (error) {
            if (error instanceof Stumble) return `${error.message}\n${await visit.describe()}`;
            throw error;
          }
        });
        return material("the page", driver.hide(seen));
      } catch (error) {
        throw error instanceof Refusal ? new ToolRefusal(driver.hide(error.message)) : error;
      }
    },
  });
}

/** A few pages of each kind, and each link once, since most pages share their menus. */
function describeMap({ url, pages }: SiteMap): string {
  const { origin } = new URL(url);
  const shapeIn = ({ url: address }: SitePage) => (URL.canParse(address) ? shapeOf(address) : address);
  const kinds = groupBy(pages, (page) => `${page.persona ?? ""} ${shapeIn(page)}`);
  const told = new Set<string>();
  const described = [...kinds.values()]
    .flatMap((alike) => alike.slice(0, PAGES_OF_A_KIND))
    .map(({ url: address, persona = VISITOR, status, title, headings, links, forms, controls }) => {
      const named = links.map((link) => `${link.text} -> ${shortAddress(link.url, origin)}`);
      const fresh = named.filter((link) => !told.has(link));
      for (const link of fresh) told.add(link);
      const page = shortAddress(address, origin);
      return JSON.stringify({ page, as: persona, status, title, headings, newLinks: fresh, forms, controls });
    });
  return described.join("\n");
}
