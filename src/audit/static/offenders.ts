import type { AuditRuleId, Thresholds } from "../../config/audit.ts";
import type { Finding } from "../../report/finding.ts";
import { quote } from "../../support/text.ts";
import { finding } from "../findings.ts";
import type { Shape } from "./shapes.ts";
import type { SourceFile } from "./source-file.ts";

/** A file or a function that is past a limit. */
export interface Offender {
  /** The function. Empty for a callback and for a file. */
  name: string;
  value: number;
  finding: Finding;
}

interface Limit {
  rule: AuditRuleId;
  threshold: keyof Thresholds;
  of: keyof Omit<Shape, "name" | "body">;
  says: (value: number) => string;
  cure: string;
}

export const FUNCTION_LIMITS: Limit[] = [
  {
    rule: "long-function",
    threshold: "function-lines",
    of: "lines",
    says: (value) => `is ${value} lines long`,
    cure: "Give its steps functions of their own",
  },
  {
    rule: "complex-function",
    threshold: "complexity",
    of: "complexity",
    says: (value) => `has a complexity of ${value}`,
    cure: "Split it, so that each part's paths can be tested",
  },
  {
    rule: "deep-nesting",
    threshold: "nesting",
    of: "nesting",
    says: (value) => `nests ${value} levels deep`,
    cure: "Return early, or move the inner levels out",
  },
  {
    rule: "many-parameters",
    threshold: "parameters",
    of: "parameters",
    says: (value) => `takes ${value} parameters`,
    cure: "Group those that belong together",
  },
];

export function offendersIn(file: SourceFile, thresholds: Thresholds): Offender[] {
  const functions = file.functions.flatMap((shape) =>
    FUNCTION_LIMITS.filter(({ of, threshold }) => shape[of] > thresholds[threshold]).map(
      ({ rule, threshold, of, says, cure }): Offender => ({
        name: shape.name,
        value: shape[of],
        finding: finding(rule, shape.name, {
          severity: "low",
          path: file.path,
          line: shape.line,
          message: `${shape.name ? quote(shape.name) : "This function"} ${says(shape[of])}, and the limit is ${thresholds[threshold]}. ${cure}.`,
        }),
      }),
    ),
  );
  return [...longFile(file, thresholds), ...functions];
}

function longFile({ path, lines }: SourceFile, thresholds: Thresholds): Offender[] {
  const isSevere = lines > thresholds["file-lines-severe"];
  const limit = thresholds[isSevere ? "file-lines-severe" : "file-lines"];
  if (lines <= limit) return [];
  const message = `This file has ${lines} lines, which is over ${limit}. Split it by what its parts do.`;
  return [
    {
      name: "",
      value: lines,
      finding: finding("long-file", "", { severity: isSevere ? "medium" : "low", path, line: 0, message }),
    },
  ];
}
