import type { Audit } from "../report/details/audit.ts";
import { misses, placeOf, thresholdOf, valueOf } from "../report/measurements.ts";
import type { Section } from "../report/report.ts";
import { quote } from "../support/text.ts";

const HOTSPOTS_SHOWN = 10;

/** An audit for the text and Markdown formats. In a terminal the end is what is seen, so the score and the advice come last. */
export function sectionsOf(audit: Audit, score: number | undefined): Section[] {
  const measurements = audit.dimensions.flatMap(({ name, measurements: list }) =>
    list.map((one, index) => [
      index === 0 ? name : "",
      one.name,
      valueOf(one),
      thresholdOf(one),
      misses(one) ? "missed" : "",
    ]),
  );
  const hotspots = audit.hotspots
    .slice(0, HOTSPOTS_SHOWN)
    .map(({ path, risk, critical, churn, complexity, coverage }) => [
      path,
      String(Math.round(risk)),
      coverage === undefined ? "no test" : `${coverage}%`,
      critical ? "yes" : "",
      String(churn ?? ""),
      String(complexity),
    ]);
  const advice = audit.advice.map((one) => {
    const place = placeOf(one);
    return place ? `${quote(place, 200)}: ${one.text}` : one.text;
  });
  const sections: Section[] = [
    {
      title: "Hotspots",
      table: { columns: ["File", "Risk", "Lines run", "Critical", "Commits", "Complexity"], rows: hotspots },
      folded: true,
    },
    {
      title: "Measurements",
      table: { columns: ["Dimension", "Measurement", "Value", "Threshold", ""], rows: measurements },
      folded: true,
    },
    scoreSection(audit, score),
    { title: "Do next", items: advice },
  ];
  return sections.filter(({ table, items }) => (table?.rows ?? items)?.length);
}

function scoreSection({ dimensions, trend }: Audit, score: number | undefined): Section {
  const before = trend.slice(0, -1).findLast((point) => point.score !== undefined);
  const measured = dimensions.filter((one) => one.score !== undefined).length;
  const notes = [
    before && `It was ${String(before.score)} on ${before.date.slice(0, 10)}.`,
    measured < dimensions.length &&
      `${measured} of the ${dimensions.length} dimensions could be measured. The others are left out of the weights.`,
  ];
  return {
    title: score === undefined ? "No score: too little could be measured" : `Score: ${score} of 100`,
    text: notes.filter(Boolean).join(" ") || undefined,
    table: {
      columns: ["Dimension", "Weight", "Score"],
      rows: dimensions.map(({ name, weight, score: own }) => [name, String(weight), String(own ?? "skipped")]),
    },
  };
}
