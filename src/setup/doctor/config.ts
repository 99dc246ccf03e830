import { CONFIG_PATHS } from "../../config/load.ts";
import { hasExpired } from "../../run/quarantine.ts";
import { matchPaths } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";
import type { Diagnosis, Patient } from "./check.ts";

const MISPLACED = /^(\.?qa|\.?assay|\.github\/(assay|qa))\.ya?ml$/i;

export function checkConfig({ config, configFault, head }: Patient): Diagnosis {
  const used = CONFIG_PATHS.find((path) => head.has(path));
  const place = used ?? CONFIG_PATHS[0];
  if (configFault) return { saw: place, faults: [{ place, message: configFault }] };

  const unread = head.paths
    .filter((path) => MISPLACED.test(path) && path !== used)
    .map((path) => ({ place: path, message: `Assay does not read this file. Move its settings to ${quote(place)}.` }));
  const globs = { "critical-paths": config["critical-paths"] ?? [], "model.standards": config.model.standards };
  const unmatched = Object.entries(globs).flatMap(([key, patterns]) =>
    patterns
      .filter((pattern) => !head.paths.some(matchPaths([pattern])))
      .map((pattern) => `${quote(pattern)} in ${quote(key)} matches no file. Correct it, or remove it.`),
  );
  const expired = config.tests.quarantine
    .filter(hasExpired)
    .map(({ test, until }) => `The quarantine of ${quote(test)} ended on ${until}. Remove it, or give a later day.`);
  const faults = [...unread, ...[...unmatched, ...expired].map((message) => ({ place, message }))];
  return { saw: used ?? "the defaults", faults: faults.map((fault) => ({ ...fault, isMinor: true })) };
}
