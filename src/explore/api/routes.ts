import type { Target } from "../../audit/findings.ts";
import { RouteFinder } from "../../audit/routes/find.ts";
import type { Route } from "../../audit/routes/route.ts";
import { readSources } from "../../audit/static/source-file.ts";
import type { Step } from "../../report/report.ts";
import { uniqueBy } from "../../support/collections.ts";
import { labelOf, type Operation, type Parameter } from "./operation.ts";

/** A parameter as frameworks write it: `:id(\d+)?`, `{id:[0-9]+}`, `<int:id>`, `[...slug]`, `*rest`. */
const PARAMETER =
  /:(\w+)(?:\([^)]*\))?[?*+]?|\{\*?(\w+)(?:[^{}]|\{[^{}]*\})*\}|<(?:\w+:)?(\w+)>|\[+(?:\.\.\.)?(\w+)[^\]]*\]+|\*+(\w*)/g;

/** The routes that the audit finds in the code, as operations with no contract. */
export async function operationsInCode(target: Target): Promise<{ operations: Operation[]; steps: Step[] }> {
  const finder = new RouteFinder(target);
  await readSources(target, target.head.paths, finder.see);
  const { routes, steps } = await finder.all();
  return { operations: uniqueBy(routes.map(operationOf), labelOf), steps };
}

export function operationOf({ method = "GET", pattern }: Pick<Route, "method" | "pattern">): Operation {
  const parameters: Parameter[] = [];
  const path = pattern.replace(PARAMETER, (_, ...groups: (string | undefined)[]) => {
    const name = groups.slice(0, 5).find(Boolean) ?? "rest";
    parameters.push({ name, in: "path", required: true, schema: {} });
    return `{${name}}`;
  });
  const media = [{ type: "application/json", schema: { type: "object" } }];
  const body = ["POST", "PUT", "PATCH"].includes(method) ? { required: false, media } : undefined;
  return { method, path, basePath: "", parameters, body, security: [] };
}
