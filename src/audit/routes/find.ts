import { importGraph } from "../../code/imports/graph.ts";
import type { CodeFile } from "../../code/model.ts";
import { isForeign, isTestCode } from "../../code/paths.ts";
import { readCode } from "../../code/read.ts";
import type { Step } from "../../report/report.ts";
import { uniqueBy } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { matchPaths } from "../../support/globs.ts";
import type { Target } from "../findings.ts";
import { textsOf } from "../texts.ts";
import { djangoIncludes, fileRoutes, isRouteTable, nestRoutes, tableRoutes } from "./conventions.ts";
import { declaredRoutes, MAY_ROUTE, type Mount } from "./declared.ts";
import { OPENAPI_FILE, openApiRoutes } from "./openapi.ts";
import { joinUrl, keyOf, type Route } from "./route.ts";

const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*|#(?!\[)).*/gm;
const MOST_MOUNTS = 5;

/** Collects the product's routes: show it each source file, then ask for `all`. */
export class RouteFinder {
  readonly #routes: Route[] = [];
  /** By a router's file, the file that mounts it and the prefix that it gives. */
  readonly #mounts = new Map<string, { by: string; prefix: string }>();

  constructor(private readonly target: Target) {}

  readonly see = async (path: string, text: string): Promise<void> => {
    if (isRouteTable(path)) return;
    this.#routes.push(...fileRoutes(path, text), ...nestRoutes(path, text));
    const file =
      MAY_ROUTE.test(text) && MAY_ROUTE.test(text.replace(COMMENT_LINE, "")) ? await readCode(path, text) : undefined;
    if (!file) return;
    const { routes, mounts } = declaredRoutes(file);
    this.#routes.push(...routes);
    for (const mount of mounts) {
      const router = await this.#fileOf(mount, file);
      if (router) this.#mounts.set(router, { by: path, prefix: mount.prefix });
    }
  };

  async all(): Promise<{ routes: Route[]; steps: Step[] }> {
    const { head, config } = this.target;
    const isIgnored = matchPaths(config.ignore);
    const isOwn = (path: string) =>
      !isForeign(path) && !isTestCode(path) && !isIgnored(path) && !/(^|\/)examples?\//.test(path);
    const tabled: Route[] = [];
    const documented: Route[] = [];
    const steps: Step[] = [];
    for await (const { path, text } of textsOf(
      head,
      head.paths.filter((one) => (isRouteTable(one) || OPENAPI_FILE.test(one)) && isOwn(one)),
    )) {
      try {
        const file = await readCode(path, text);
        if (file) tabled.push(...this.#readTable(file));
        else documented.push(...openApiRoutes(path, text));
      } catch (error) {
        steps.push({ name: `read ${path}`, status: "failed", reason: describeError(error) });
      }
    }
    const routes = [
      ...this.#routes.map((route) => ({ ...route, pattern: joinUrl(this.#prefixOf(route.path), route.pattern) })),
      // To Django, a slash at the end is part of the URL.
      ...tabled.map((route) => ({ ...route, pattern: this.#prefixOf(route.path).replace(/\/$/, "") + route.pattern })),
    ];
    const inCode = new Set(routes.map(keyOf));
    const isInCode = (route: Route) => {
      const [method = "", ...segments] = keyOf(route).split("/");
      return routes.some(
        (other) => (other.method ?? method) === method && keyOf(other).endsWith(`/${segments.join("/")}`),
      );
    };
    const others = documented.filter((route) => !inCode.has(keyOf(route)) && !isInCode(route));
    return {
      routes: [...uniqueBy(routes, (route) => `${keyOf(route)} ${route.path}`), ...uniqueBy(others, keyOf)],
      steps,
    };
  }

  #readTable(file: CodeFile): Route[] {
    for (const { module, prefix } of djangoIncludes(file)) {
      const suffix = `/${module.replaceAll(".", "/")}.py`;
      const included = this.target.head.paths.find((path) => `/${path}`.endsWith(suffix));
      if (included) this.#mounts.set(included, { by: file.path, prefix });
    }
    return tableRoutes(file);
  }

  async #fileOf({ local, module }: Mount, file: CodeFile): Promise<string | undefined> {
    const entry = file.imports.find((candidate) => candidate.local === local);
    const submodule = entry && file.language === "python" ? [`${entry.from.replace(/\.$/, "")}.${entry.name}`] : [];
    const specifiers = module ? [module] : entry ? [...submodule, entry.from] : [];
    const found = await Promise.all(
      specifiers.map((specifier) => importGraph(this.target.head).resolve(file.path, specifier)),
    );
    return found.flat()[0];
  }

  #prefixOf(path: string, hops = MOST_MOUNTS): string {
    const mount = hops > 0 ? this.#mounts.get(path) : undefined;
    return mount ? joinUrl(this.#prefixOf(mount.by, hops - 1), mount.prefix) : "";
  }
}
