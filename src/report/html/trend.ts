import { plural } from "../../support/text.ts";
import type { TrendPoint } from "../details/audit.ts";
import { html, type Markup } from "./markup.ts";

const GRID = [100, 75, 50, 25, 0];
/** Past this many runs, only the last has a dot. */
const MOST_DOTS = 40;

/** Drawn in percentages, so that it takes any width and its text keeps its size. */
export function trendChart(trend: TrendPoint[]): Markup {
  const runs = trend.flatMap(({ score, date, commit }) =>
    score === undefined ? [] : [{ score, day: date.slice(0, 10), commit }],
  );
  const points = runs.map((run, index) => ({
    ...run,
    x: `${((index / (runs.length - 1)) * 100).toFixed(2)}%`,
    y: `${100 - run.score}%`,
  }));
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || first === last) {
    return html`<p class="quiet">
      One run so far. Give <code>--trend FILE</code> to each audit, and the scores are drawn here.
    </p>`;
  }
  const grid = GRID.map(
    (score) =>
      html`<line class="grid" x1="0" x2="100%" y1="${100 - score}%" y2="${100 - score}%" /><text
          x="-10"
          y="${100 - score}%"
          >${score}</text
        >`,
  );
  const lines = points
    .slice(1)
    .map(
      ({ x, y }, index) =>
        html`<line class="path" x1="${points[index]?.x}" y1="${points[index]?.y}" x2="${x}" y2="${y}" />`,
    );
  const dots = (points.length > MOST_DOTS ? [last] : points).map(
    ({ x, y, day, score, commit }) =>
      html`<circle cx="${x}" cy="${y}" r="4"
        ><title>${[day, commit?.slice(0, 7)].filter(Boolean).join(" ")}: ${score}</title></circle
      >`,
  );
  return html`<figure class="trend">
    <svg role="img" aria-label="The score went from ${first.score} to ${last.score} in ${plural(points.length, "run")}">
      ${grid}${lines}${dots}
    </svg>
    <figcaption>
      <span>${first.day}</span><span>${plural(points.length, "run")}</span><span>${last.day}</span>
    </figcaption>
  </figure>`;
}
