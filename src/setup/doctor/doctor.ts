import { type Finding, fingerprint } from "../../report/finding.ts";
import type { Report, Step } from "../../report/report.ts";
import { createReport } from "../../report/verdict.ts";
import { redact } from "../../support/redact.ts";
import { plural } from "../../support/text.ts";
import type { Diagnosis, Patient } from "./check.ts";
import { checkConfig } from "./config.ts";
import { checkAccess } from "./github.ts";
import { checkKey } from "./key.ts";
import { checkRunners, checkSandbox } from "./runners.ts";
import { checkWorkflows } from "./workflows.ts";

/** Each check is a step of the report, and each fault a finding. One that stops Assay from working blocks. */
export async function examine(patient: Patient): Promise<Report> {
  const [workflows, access, runners, key] = await Promise.all([
    checkWorkflows(patient),
    checkAccess(patient),
    checkRunners(patient),
    checkKey(patient),
  ]);
  const all = Object.entries({
    config: checkConfig(patient),
    workflows,
    ...access,
    runners,
    sandbox: checkSandbox(),
    key,
  });
  return createReport("doctor", { steps: all.map(stepOf), findings: all.flatMap(findingsOf) });
}

function stepOf([name, diagnosis]: [string, Diagnosis]): Step {
  if ("skipped" in diagnosis) return { name, status: "skipped", reason: diagnosis.skipped };
  const count = diagnosis.faults.filter(({ isMinor }) => !isMinor).length;
  return count > 0
    ? { name, status: "failed", reason: plural(count, "fault") }
    : { name, status: "ran", reason: diagnosis.saw };
}

function findingsOf([name, diagnosis]: [string, Diagnosis]): Finding[] {
  const rule = `setup-${name}`;
  return ("faults" in diagnosis ? diagnosis.faults : []).map(({ place, message, isMinor }) => ({
    rule,
    severity: isMinor ? "low" : "critical",
    confidence: "confirmed",
    path: place,
    line: 0,
    message: redact(message),
    fingerprint: fingerprint(rule, place, message),
  }));
}
