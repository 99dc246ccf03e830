import { type Advice, type DimensionName, type DimensionResult, DIMENSIONS } from "../report/details/audit.ts";
import { groupBy, uniqueBy } from "../support/collections.ts";
import { blend, type Outcome } from "./dimension.ts";

export type Outcomes = Record<DimensionName, Outcome>;

const WEIGHTS: Record<DimensionName, number> = {
  coverage: 25,
  "test quality": 20,
  "acceptance criteria": 15,
  "end-to-end gaps": 15,
  security: 15,
  "static analysis": 10,
};
const ADVICE = { inAll: 5, ofOneDimension: 3, leastRisk: 5 };

export function dimensionsOf(outcomes: Outcomes): DimensionResult[] {
  return DIMENSIONS.map((name) => {
    const { grade, measurements = [] } = outcomes[name];
    return {
      name,
      weight: WEIGHTS[name],
      score: grade === undefined ? undefined : Math.round(grade * 100),
      measurements,
    };
  });
}

/** The weighted mean of what was measured. A clean scan for secrets alone says nothing of a repository's quality. */
export function scoreOf(dimensions: DimensionResult[]): number | undefined {
  const isTelling = dimensions.some(({ name, score }) => score !== undefined && (name !== "security" || score < 100));
  const mean = blend(dimensions.map(({ score, weight }) => [score, weight]));
  return isTelling && mean !== undefined ? Math.round(mean) : undefined;
}

/** The few things to do next, riskiest first, and no two of a dimension in one file. */
export function adviceOf(outcomes: Outcomes): Advice[] {
  const todos = DIMENSIONS.flatMap((dimension) =>
    (outcomes[dimension].todos ?? []).map((todo) => ({ ...todo, dimension })),
  )
    .filter(({ risk }) => risk >= ADVICE.leastRisk)
    .sort((a, b) => b.risk - a.risk);
  const distinct = uniqueBy(todos, ({ dimension, path, text }) => `${dimension} ${path ?? text}`);
  return [...groupBy(distinct, ({ dimension }) => dimension).values()]
    .flatMap((group) => group.slice(0, ADVICE.ofOneDimension))
    .sort((a, b) => b.risk - a.risk)
    .slice(0, ADVICE.inAll)
    .map(({ dimension, text, path, line }) => ({ dimension, text, path, line: line === 0 ? undefined : line }));
}
