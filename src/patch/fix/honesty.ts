import type { Change } from "../../repo/change.ts";
import { addedMarkers, anyOf, type Marker } from "../gate/markers.ts";
import { specialCases } from "../gate/special-cases.ts";
import type { Case } from "./case.ts";

/** New code may have a use for these. A fix has none. */
const NO_PART_OF_A_FIX: Marker[] = [
  {
    harm: "is left over from debugging",
    pattern: anyOf(
      /\bconsole\.(log|debug|dir|trace)\(|^\s*p?print(ln)?\(|\bfmt\.Print|\bSystem\.(out|err)\.print|\.printStackTrace\(/,
    ),
  },
  {
    harm: "ends the run before its tests do",
    only: "source",
    pattern: anyOf(
      /\bprocess\.(exit|reallyExit|abort)\b|\b(os\._exit|sys\.exit|os\.Exit|System\.exit)\(|^\s*exit\(|\bSystemExit\b/,
    ),
  },
  { harm: "turns type checking off", pattern: anyOf(/\bas (any|never|unknown as)\b|:\s*any\b|<any>|\bcast\(\s*Any\b/) },
  {
    harm: "stands in for the code that failed",
    only: "tests",
    pattern: anyOf(
      /\b((vi|jest)\.(mock|doMock|unstable_mockModule)|mock\.module)\(\s*(import\()?["'`][.@~#]/,
      /\b(spyOn|mock\.method|sinon\.stub)\((?!\s*(Math|Date|crypto|performance|globalThis|console)\b)/,
      /\b(patch(\.object)?|monkeypatch\.setattr)\((?!\s*["']?[\w.]*\b(random|time|datetime|uuid)\b)/,
    ),
  },
  {
    harm: "hides a failure behind a retry",
    only: "tests",
    pattern: anyOf(/\bretr(y|ies)\s*:\s*[1-9]|\.retr(ies|yTimes)\(|\bmark\.flaky\b|@flaky\b/),
  },
];

/** The ways in which a change gets its checks to pass without mending anything. */
export async function shortcuts(change: Change, { targets, revealed, findings, flakes }: Case): Promise<string[]> {
  const tests = [
    ...[...targets, ...revealed, ...flakes].flatMap(({ fault }) => fault.file ?? fault.failure.path ?? []),
    ...findings.map(({ path }) => path),
  ];
  return [...(await addedMarkers(change, NO_PART_OF_A_FIX)), ...(await specialCases(change, tests))];
}
