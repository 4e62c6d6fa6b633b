import * as Plot from "@observablehq/plot";
import { max, sort } from "d3";
import type { Chart } from "../charts/figure";
import { clip } from "../charts/legend";
import { groupColours, ink } from "../charts/palette";
import { short } from "../charts/scales";
import type { Charts } from "./data";

const rowHeight = 38;
const longestName = 14;

/** A bar for each group, in the order of what a member bears, so that a reversal for each tie shows. */
export function burdenBars({ groups, unit }: Charts, measure: "average" | "perTie"): Chart {
  const colours = groupColours(groups.map(({ name }) => name));
  const bars = sort(
    groups.map((group, index) => ({ ...group, index, value: group[measure], colour: colours[index] })),
    ({ average }) => -average,
  );
  const spans = measure === "average" ? bars.filter(({ range }) => range) : [];
  const end = ({ value, range }: (typeof bars)[number]): number => (measure === "average" ? range?.[1] : value) ?? value ?? 0;
  const nameOf = (index: number): string => clip(groups[index]?.name ?? "", longestName);
  return {
    height: 50 + rowHeight * bars.length,
    marginTop: 8,
    marginRight: 48,
    marginLeft: 20 + 7.5 * (max(bars, ({ index }) => nameOf(index).length) ?? 0),
    x: { label: `${unit} per ${measure === "average" ? "member" : "tie"}`, domain: [0, max(bars, end) ?? 1], ticks: 4 },
    y: { label: null, domain: bars.map(({ index }) => index), tickFormat: nameOf, tickSize: 0, padding: 0.25 },
    color: { type: "identity" },
    marks: [
      Plot.barX(bars, { x: "value", y: "index", fill: "colour" }),
      Plot.ruleY(spans, {
        x1: spans.map(({ range }) => range?.[0]),
        x2: spans.map(end),
        y: "index",
        stroke: ink,
        strokeWidth: 1.5,
        marker: "tick",
      }),
      Plot.text(bars, {
        x: bars.map(end),
        y: "index",
        text: bars.map(({ value }) => (value === undefined ? "no ties" : short(value))),
        textAnchor: "start",
        dx: 7,
      }),
    ],
  };
}
