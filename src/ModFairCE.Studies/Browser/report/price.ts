import * as Plot from "@observablehq/plot";
import { interpolateYlGnBu, max, sort } from "d3";
import type { Chart } from "../charts/figure";
import { clip } from "../charts/legend";
import { blue, ink, orange, pink, vermilion } from "../charts/palette";
import { logWithZero, percent, shortPercent, wideRange } from "../charts/scales";
import { distinct, type Cell, type FairSolve, type ReportData } from "./data";

const gapClasses = [
  { label: "proven", colour: blue },
  { label: "gap up to 1%", colour: orange },
  { label: "gap 1 to 10%", colour: vermilion },
  { label: "gap above 10%", colour: ink },
  { label: "only k∞ or a tie unproven", colour: pink },
];

const gapClass = ({ isProven, gap }: FairSolve): number => (isProven ? 0 : gap === 0 ? 4 : gap <= 0.01 ? 1 : gap <= 0.1 ? 2 : 3);

export function heatMap(data: ReportData, width: number): Chart {
  const cells = data.cells.filter((cell) => cell.deltaNorm !== 1);
  const sets = distinct(cells.map((cell) => cell.set));
  const tolerances = distinct(cells.map((cell) => cell.tolerance));
  const top = Math.max(0.01, max(cells, (cell) => cell.price) ?? 0);
  const shade = (cell: Cell): number => 0.92 * Math.sqrt(Math.max(0, cell.price ?? 0) / top);
  const isCrowded = width / sets.length < 72;
  const marginTop = isCrowded ? 78 : 26;
  const rowHeight = cells.some((cell) => cell.marks) ? 36 : 30;
  const place = { x: "set", y: "tolerance" };
  const textColour = (cell: Cell): string => (shade(cell) > 0.55 ? "white" : ink);
  return {
    width: Math.min(width, 70 + 130 * sets.length),
    height: marginTop + 4 + rowHeight * tolerances.length,
    marginTop,
    marginBottom: 4,
    marginLeft: 70,
    marginRight: isCrowded ? 24 : 0,
    padding: 0.04,
    x: {
      domain: sets,
      axis: "top",
      label: null,
      tickSize: 0,
      tickRotate: isCrowded ? -50 : 0,
      tickFormat: (set: string) => clip(set, 14),
    },
    y: { domain: tolerances, label: "δnorm", labelAnchor: "top", tickSize: 0 },
    color: { type: "identity" },
    marks: [
      Plot.cell(cells, {
        ...place,
        fill: (cell: Cell) => (cell.price === undefined ? "#e6e9ed" : interpolateYlGnBu(shade(cell))),
      }),
      Plot.text(cells, {
        ...place,
        text: (cell: Cell) => `${cell.price === undefined ? "–" : percent(cell.price)}\n${cell.marks}`.trim(),
        fill: textColour,
        fontSize: isCrowded ? Math.min(11, (width - 94) / sets.length / 3.2) : 12,
        lineHeight: 1.15,
      }),
    ],
  };
}

export function priceAgainstEdits(data: ReportData): Chart {
  // The few solves without proof are drawn last, on top of the many with one.
  const solves = sort(data.fair, gapClass);
  return {
    x: { label: `colour-blind ${data.measure} k∞`, ...wideRange(solves.map((solve) => solve.colourBlindEdits)) },
    y: {
      label: `extra ${data.measure}`,
      ...logWithZero(
        solves.map((solve) => solve.price),
        -2,
        shortPercent,
      ),
    },
    color: { type: "identity" },
    legend: gapClasses.filter((_, index) => solves.some((solve) => gapClass(solve) === index)),
    marks: [
      Plot.dot(solves, {
        x: "colourBlindEdits",
        y: "price",
        r: solves.length > 3000 ? 2 : 3,
        fill: (solve: FairSolve) => gapClasses[gapClass(solve)]?.colour,
        fillOpacity: solves.length > 300 ? 0.55 : 0.85,
        title: (solve: FairSolve) => `${solve.instance}\n${solve.tolerance}: ${percent(solve.price)}, gap ${percent(solve.gap)}`,
        tip: true,
      }),
    ],
  };
}
