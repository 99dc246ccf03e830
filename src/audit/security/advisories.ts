import * as z from "zod";
import type { Severity } from "../../report/finding.ts";
import { maybe, parseJson } from "../../runners/reports.ts";
import { uniqueBy } from "../../support/collections.ts";

/** A known vulnerability of a dependency. */
export interface Advisory {
  name: string;
  id: string;
  title: string;
  severity: Severity;
  /** The versions that mend it. */
  fix?: string;
  /** The manifest of the package that depends on it. */
  path: string;
}
type Reported = Omit<Advisory, "path">;

const LEVELS: Partial<Record<string, Severity>> = { critical: "critical", high: "high", low: "low", info: "low" };
/** Some tools give no severity. */
const Level = maybe(z.string()).transform((level) => LEVELS[level?.toLowerCase() ?? ""] ?? "medium");
const Text = maybe(z.string());
const lastPart = (url = "") => url.slice(url.lastIndexOf("/") + 1);

const NpmEntry = z.object({
  severity: Level,
  via: z.array(z.union([z.string(), z.object({ title: Text, url: Text, severity: Text })])).default([]),
  fixAvailable: z.union([z.boolean(), z.object({ name: z.string(), version: z.string() })]).optional(),
});

/** npm 7 and later. A package whose `via` only names others is listed for depending on them. */
const Npm = z.object({ vulnerabilities: z.record(z.string(), NpmEntry) }).transform(({ vulnerabilities }) =>
  Object.entries(vulnerabilities).flatMap(([name, { severity, via, fixAvailable }]): Reported[] => {
    const fix = typeof fixAvailable === "object" ? `${fixAvailable.name}@${fixAvailable.version}` : undefined;
    if (
      via.some((cause) => typeof cause === "string" && cause in vulnerabilities) &&
      via.every((cause) => typeof cause === "string")
    )
      return [];
    const own = via.filter((cause) => typeof cause === "object");
    const worst = own.find((cause) => Level.parse(cause.severity) === severity) ?? own[0];
    return [{ name, severity, fix, title: worst?.title ?? "see npm audit", id: lastPart(worst?.url) }];
  }),
);

const ClassicAdvisory = z
  .object({ module_name: z.string(), title: z.string(), severity: Level, url: Text, patched_versions: Text })
  .transform(({ module_name: name, title, severity, url, patched_versions: fix }): Reported => ({
    name,
    title,
    severity,
    id: lastPart(url),
    fix: fix === "<0.0.0" ? undefined : fix,
  }));

/** pnpm, and npm 6. */
const Classic = z
  .object({ advisories: z.record(z.string(), ClassicAdvisory) })
  .transform(({ advisories }) => Object.values(advisories));

const YarnLine = z.union([
  z
    .object({ type: z.literal("auditAdvisory"), data: z.object({ advisory: ClassicAdvisory }) })
    .transform(({ data }) => [data.advisory]),
  z.object({ type: z.literal("auditSummary") }).transform(() => []),
  z
    .object({ value: z.string(), children: z.object({ Issue: z.string(), URL: Text, Severity: Level }) })
    .transform(({ value, children }): Reported[] => [
      { name: value, title: children.Issue, severity: children.Severity, id: lastPart(children.URL) },
    ]),
]);

const PipVulnerability = z.object({ id: z.string(), fix_versions: z.array(z.string()).default([]), description: Text });
const Pip = z
  .object({ dependencies: z.array(z.object({ name: z.string(), vulns: z.array(PipVulnerability).default([]) })) })
  .transform(({ dependencies }) =>
    dependencies.flatMap(({ name, vulns }) =>
      vulns.map(({ id, fix_versions, description }): Reported => ({
        name,
        id,
        title: description ?? id,
        severity: "medium",
        fix: fix_versions[0],
      })),
    ),
  );

const CargoEntry = z.object({
  advisory: z.object({ id: z.string(), package: z.string(), title: z.string() }),
  versions: z.object({ patched: z.array(z.string()) }).optional(),
});
const Cargo = z.object({ vulnerabilities: z.object({ list: z.array(CargoEntry) }) }).transform(({ vulnerabilities }) =>
  vulnerabilities.list.map(({ advisory: { id, title, package: name }, versions }): Reported => ({
    name,
    id,
    title,
    severity: "medium",
    fix: versions?.patched[0],
  })),
);

const BundlerEntry = z.object({
  gem: z.object({ name: z.string() }).optional(),
  advisory: z
    .object({
      id: z.string(),
      title: z.string(),
      criticality: Level,
      patched_versions: z.array(z.string()).default([]),
    })
    .optional(),
});
const Bundler = z.object({ created_at: z.string(), results: z.array(BundlerEntry) }).transform(({ results }) =>
  results.flatMap(({ gem, advisory }): Reported[] =>
    gem && advisory
      ? [
          {
            name: gem.name,
            id: advisory.id,
            title: advisory.title,
            severity: advisory.criticality,
            fix: advisory.patched_versions.at(-1),
          },
        ]
      : [],
  ),
);

const WholeReport = z.union([Cargo, Npm, Classic, Pip, Bundler]);

/** Reads the JSON of npm, pnpm, Yarn, pip-audit, cargo-audit or bundler-audit. Nothing for any other text. */
export function readAdvisories(text: string, path: string): Advisory[] | undefined {
  const byLine = () => {
    const lines = text.split("\n").map((line) => (line.startsWith('{"') ? parseJson(line, YarnLine) : undefined));
    return lines.some(Boolean) ? lines.flatMap((line) => line ?? []) : undefined;
  };
  const reported = parseJson(text, WholeReport) ?? byLine();
  return reported && uniqueBy(reported, ({ name, id }) => `${name} ${id}`).map((one) => ({ ...one, path }));
}
