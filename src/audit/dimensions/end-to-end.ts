import { criticalPaths } from "../../config/policy.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { gradeShare, type Outcome, share } from "../dimension.ts";
import { finding, standing, type Target } from "../findings.ts";
import type { PlacedRequest } from "../routes/requests.ts";
import { fit, labelOf, type Route } from "../routes/route.ts";
import { type TestFacts, vouches } from "../tests.ts";

interface Input {
  routes: Route[];
  requests: PlacedRequest[];
  tests: TestFacts[];
}

export async function judgeEndToEnd({ routes, requests, tests }: Input, target: Target): Promise<Outcome> {
  if (routes.length === 0) return { reason: "found no routes in the code and no OpenAPI file" };
  const [reached, touched] = [reachedBy(vouched(requests, tests), routes), reachedBy(requests, routes)];
  const isCritical = criticalPaths(target.config);
  const isRisky = ({ path, pattern }: Route) => isCritical(path) || isCritical(pattern.slice(1));
  const weight = (route: Route) =>
    Number(isRisky(route)) * 2 + Number(route.method !== undefined && route.method !== "GET");
  const gaps = routes.filter((route) => !reached.has(route)).sort((a, b) => weight(b) - weight(a));

  const all = gaps.map((route) => {
    const label = quote(labelOf(route), 160);
    const message = touched.has(route)
      ? `Only tests that are skipped or check nothing request ${label}. Check its response.`
      : `No test requests ${label}. Add one that calls it and checks the response.`;
    return finding("untested-route", labelOf(route), {
      severity: isRisky(route) ? "medium" : "low",
      path: route.path,
      line: route.line,
      message,
    });
  });
  const findings = await standing(all, target);
  const [first, ...others] = findings;
  const more = others.length > 0 ? ` The same goes for ${others.length} more of the ${routes.length} routes.` : "";
  const risk = 22 + (gaps[0] ? weight(gaps[0]) * 10 : 0) + (15 * gaps.length) / routes.length;
  const measurement = share("routes reached", reached.size, routes.length, {
    min: target.config.audit.thresholds["routes-reached"],
  });
  return {
    grade: gradeShare(measurement),
    reason: `tests request ${reached.size} of ${plural(routes.length, "route")}`,
    measurements: [measurement, { name: "routes with no test", value: gaps.length }],
    findings,
    todos: first && [{ path: first.path, line: first.line, text: first.message + more, risk }],
  };
}

/** A request in a hook or a helper counts if any test of its file checks something. */
function vouched(requests: PlacedRequest[], tests: TestFacts[]): PlacedRequest[] {
  const byPath = groupBy(tests, ({ path }) => path);
  return requests.filter(({ path, line }) => {
    const inFile = byPath.get(path) ?? [];
    const owner = inFile.findLast((test) => test.line <= line && line <= test.endLine);
    return owner ? vouches(owner) : inFile.some(vouches);
  });
}

/** Each request goes to the routes that fit it best, so that `/users/me` does not also reach `/users/:id`. */
function reachedBy(requests: PlacedRequest[], routes: Route[]): Set<Route> {
  const reached = new Set<Route>();
  for (const request of uniqueBy(requests, ({ method, url, name }) => [method, url, name].join())) {
    const fits = routes.map((route) => fit(route, request));
    const best = fits.reduce((most, value) => Math.max(most, value), 0);
    for (const [index, route] of routes.entries()) if (best > 0 && fits[index] === best) reached.add(route);
  }
  return reached;
}
