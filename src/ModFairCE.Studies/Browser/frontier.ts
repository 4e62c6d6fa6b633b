import * as Plot from "@observablehq/plot";
import { mount, pageData } from "./charts/figure";
import { blue, groupColours } from "./charts/palette";
import { countTicks, short } from "./charts/scales";

// What FrontierPage.cs embeds.
interface Point {
  cost: number;
  measure: number;
  isProven: boolean;
  averages: number[];
}

const { cost, measure, groups, points } = pageData() as { cost: string; measure: string; groups: string[]; points: Point[] };
const span = (points.at(-1)?.cost ?? 0) - (points[0]?.cost ?? 0);
const ticks = cost === "edits" ? { tickFormat: countTicks, ticks: Math.min(6, span + 1) } : { ticks: 5 };
const x = { label: cost, inset: 12, ...ticks };
const r = points.length > 40 ? 3 : 4.5;

mount("frontier", () => ({
  x,
  y: { label: measure, grid: true, zero: measure === "imbalance", nice: true },
  color: { type: "identity" },
  legend: [
    { label: "proven", colour: blue },
    ...(points.every((point) => point.isProven) ? [] : [{ label: "unproven", colour: blue, mark: "hollow" as const }]),
  ],
  marks: [
    Plot.line(points, { x: "cost", y: "measure", curve: "step-after", stroke: blue }),
    Plot.dot(points, {
      x: "cost",
      y: "measure",
      r,
      stroke: blue,
      fill: points.map((point) => (point.isProven ? blue : "white")),
      title: points.map((point) => `${cost} ${point.cost.toLocaleString("en-GB")}\n${measure} ${short(point.measure)}`),
      tip: true,
    }),
  ],
}));

mount("averages", () => {
  const legend = groupColours(groups).map((colour, group) => ({ label: groups[group] ?? "", colour }));
  return {
    x,
    y: { label: `${cost} per vertex`, grid: true, nice: true },
    legend,
    marks: legend.flatMap(({ colour }, group) => {
      const curve = { x: "cost", y: points.map((point) => point.averages[group]) };
      return [Plot.line(points, { ...curve, stroke: colour }), Plot.dot(points, { ...curve, r: r - 1, fill: colour })];
    }),
  };
});
