import fs from "node:fs";
import path from "node:path";
import { plainText } from "../../model/plain-text.ts";
import type { Scenarios } from "../../report/details/explore-scenarios.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import type { Section, Step } from "../../report/report.ts";
import { groupBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { VISITOR } from "../crawl/visit.ts";
import type { Result } from "./audition.ts";
import { actionsOf, behaviourOf, describeAction } from "./language.ts";
import type { Plan } from "./plan.ts";

const RULE = "failed-scenario";
const STATUSES = ["passed", "failed", "refused", "dropped"] as const;

/** Writes its screenshot to the output folder. */
export function findingOf(result: Result, output: string): Finding | undefined {
  if (result.status !== "failed") return undefined;
  const { scenario, account, trial, explanation, confidence } = result;
  // By what it does, since a model words the same scenario differently each time.
  const id = fingerprint(RULE, account, behaviourOf(scenario));
  const screenshot = path.join(output, `${RULE}-${id}.png`);
  if (trial.screenshot) fs.writeFileSync(screenshot, trial.screenshot);
  const { title, given, when, then } = scenario;
  return {
    rule: RULE,
    severity: "high",
    confidence,
    path: trial.url,
    line: 0,
    message: [`The scenario ${quote(title, 120)} fails.`, trial.reason, explanation].join(" ").trim(),
    evidence: [`Given ${given.text}`, `When ${when.text}`, `Then ${then.text}`, "", trial.reason, ...trial.faults].join(
      "\n",
    ),
    steps: [
      ...(account === VISITOR ? [] : [`Sign in as ${quote(account)}`]),
      ...actionsOf(scenario).map(describeAction),
    ],
    screenshot: trial.screenshot && screenshot,
    fingerprint: id,
  };
}

export function recordOf({ features, personas }: Plan, results: readonly Result[]): Scenarios {
  return {
    features: features.map(({ name, description }) => ({
      name: plainText(name, 60),
      description: plainText(description, 200),
    })),
    personas: personas.map(({ name, goal, account }) => ({
      name: plainText(name, 60),
      goal: plainText(goal, 200),
      account: plainText(account, 60),
    })),
    tried: results.map((result) => {
      const { feature, persona, title, given, when, then } = result.scenario;
      const reason = result.status === "failed" ? result.trial.reason : "reason" in result ? result.reason : undefined;
      return {
        feature,
        persona,
        title,
        given: given.text,
        when: when.text,
        then: then.text,
        status: result.status,
        reason,
      };
    }),
  };
}

export function stepOf({ tried }: Scenarios): Step {
  const counts = STATUSES.flatMap((status) => {
    const count = tried.filter((one) => one.status === status).length;
    return count > 0 ? `${count} ${status}` : [];
  });
  const showsNothing = tried.length > 0 && tried.every(({ status }) => status === "dropped");
  return {
    name: "scenarios",
    status: showsNothing ? "failed" : "ran",
    reason: counts.join(", ") || "the model wrote none",
  };
}

export function sectionsOf(scenarios: Scenarios): Section[] {
  const { personas, tried } = scenarios;
  if (tried.length === 0) return [];
  const rows = tried.map(({ feature, title, persona, status, reason }) => [
    feature,
    title,
    persona,
    reason ? `${status}: ${reason}` : status,
  ]);
  return [
    { title: "Scenarios", table: { columns: ["Feature", "Scenario", "Persona", "Result"], rows } },
    {
      title: "Personas",
      items: personas.map(({ name, goal, account }) => `${name} (${quote(account)}): ${goal}`),
      folded: true,
    },
    { title: "Features", code: { language: "gherkin", text: gherkinOf(scenarios) }, folded: true },
  ];
}

function gherkinOf({ features, tried }: Scenarios): string {
  const byFeature = groupBy(tried, ({ feature }) => feature);
  const names = new Set([...features.map(({ name }) => name), ...byFeature.keys()]);
  const blocks = [...names].flatMap((name) => [
    `Feature: ${name}\n  ${features.find((one) => one.name === name)?.description ?? ""}`.trimEnd(),
    ...(byFeature.get(name) ?? []).map(({ title, given, when, then, status }) =>
      [`  @${status}`, `  Scenario: ${title}`, `    Given ${given}`, `    When ${when}`, `    Then ${then}`].join("\n"),
    ),
  ]);
  return blocks.join("\n\n");
}
