import * as Plot from "@observablehq/plot";
import type { Chart } from "../charts/figure";
import { blue, ink, vermilion } from "../charts/palette";
import { short } from "../charts/scales";
import type { ReportData } from "./data";

const sides = [
  { key: "worseOff", label: "worse-off group", colour: vermilion, dy: -4 },
  { key: "betterOff", label: "better-off group", colour: blue, dy: 4 },
] as const;

/** How each tolerance moves the two groups from where the colour-blind clustering left them. */
export function groupShifts(data: ReportData, width: number): Chart {
  const cells = data.cells.filter((cell) => cell.isOverall && cell.deltaNorm !== 1 && cell.worseOff);
  return {
    width: Math.min(width, 760),
    height: 72 + 28 * cells.length,
    marginLeft: 70,
    x: { label: `mean ${data.measure} per vertex`, grid: true, nice: true, inset: 10, ticks: 6 },
    y: { type: "point", domain: cells.map((cell) => cell.tolerance), label: "δnorm", labelAnchor: "top", tickSize: 0 },
    legend: [
      ...sides.map(({ key, label, colour }) => ({ label: [label, data.sides[key]].filter(Boolean).join(": "), colour })),
      { label: "colour-blind", colour: ink, mark: "hollow" },
    ],
    marks: sides.flatMap(({ key, colour, dy }) => {
      const shifts = cells.map((cell) => ({ tolerance: cell.tolerance, before: 0, after: 0, ...cell[key] }));
      const row = { y: "tolerance", stroke: colour, dy };
      return [
        Plot.ruleY(shifts, { ...row, x1: "before", x2: "after", strokeWidth: 2 }),
        Plot.dot(shifts, { ...row, x: "before", r: 4, fill: "white" }),
        Plot.dot(shifts, {
          ...row,
          x: "after",
          r: 4,
          fill: colour,
          title: shifts.map((s) => `${short(s.before)} → ${short(s.after)}`),
        }),
      ];
    }),
  };
}
