import * as Plot from "@observablehq/plot";
import { extent, sort } from "d3";
import type { Chart } from "../charts/figure";
import { distinctColour, grey, ink } from "../charts/palette";
import { percent, short, shortPercent, wideRange } from "../charts/scales";
import { distinct, type Cell, type ReportData } from "./data";

const takeOffPrice = 0.05;
const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The mean price or time of each set, against a logarithmic δnorm that tightens from left to right. */
export function toleranceCurves(data: ReportData, measure: "price" | "seconds", width: number): Chart {
  const cells = data.cells.filter((cell) => cell.deltaNorm !== undefined && cell[measure] !== undefined);
  const sets = distinct(data.cells.map((cell) => cell.set));
  const colourOf = (cell: Cell): string => (cell.isOverall && sets.length > 1 ? ink : distinctColour(sets.indexOf(cell.set)));
  const marksOf = (cell: Cell): string => (measure === "price" ? cell.marks : cell.timeMarks);
  const { position, ticks, label } = toleranceAxis(distinct(cells.map((cell) => cell.deltaNorm ?? 0)), width);
  const curve = { x: (cell: Cell) => position(cell.deltaNorm ?? 0), z: "set" };
  const inner = cells.filter((cell) => cell.deltaNorm !== 0 && cell.deltaNorm !== 1);
  const show = measure === "price" ? percent : (seconds: number) => `${short(seconds)} s`;
  const threshold = measure === "price" ? [takeOffPrice] : [];
  return {
    x: { label: "δnorm, tighter", ticks, tickFormat: label, inset: 12 },
    y:
      measure === "price"
        ? { label: `mean extra ${data.measure}`, tickFormat: shortPercent, grid: true, zero: true, nice: true, ticks: 6 }
        : { label: "mean seconds so far", grid: true, ...wideRange(cells.map((cell) => cell.seconds ?? 0)) },
    marginLeft: 58,
    color: { type: "identity" },
    legend: [
      ...[...new Map(cells.map((cell) => [cell.set, colourOf(cell)]))].map(([set, colour]) => ({ label: set, colour })),
      ...(cells.some(marksOf) ? [{ label: "marked in the table", colour: ink, mark: "hollow" as const }] : []),
    ],
    marks: [
      Plot.ruleY(threshold, { stroke: grey, strokeWidth: 1.5 }),
      Plot.text(threshold, { y: Plot.identity, text: () => "5%", frameAnchor: "left", dx: 4, dy: -9, fill: "#556070" }),
      measure === "price"
        ? Plot.areaY(cells, { ...curve, y1: "priceBound", y2: "price", fill: colourOf, fillOpacity: 0.15 })
        : null,

      // The steps to 1 and to 0 are off the logarithmic scale, and are dotted.
      Plot.line(cells, { ...curve, y: measure, stroke: colourOf, strokeDasharray: "1.5 4" }),
      Plot.line(inner, { ...curve, y: measure, stroke: colourOf, strokeWidth: 2 }),
      Plot.dot(cells, {
        ...curve,
        y: measure,
        stroke: colourOf,
        fill: (cell: Cell) => (marksOf(cell) ? "white" : colourOf(cell)),
        title: (cell: Cell) => `${cell.set}\n${cell.tolerance}: ${show(cell[measure] ?? 0)} ${marksOf(cell)}`,
        tip: true,
      }),
    ],
  };
}

function toleranceAxis(deltaNorms: readonly number[], width: number) {
  const inner = deltaNorms.filter((deltaNorm) => deltaNorm > 0 && deltaNorm < 1);
  const [first = 0, last = 0] = extent(inner, (deltaNorm) => -Math.log10(deltaNorm));
  const step = Math.max(0.3, (last - first) / 6);
  const position = (deltaNorm: number): number =>
    deltaNorm === 1 ? first - step : deltaNorm === 0 ? last + step : -Math.log10(deltaNorm);

  // The ends and the powers of ten get their ticks first, and then whatever else has room.
  const isPower = (deltaNorm: number): boolean => Math.abs(position(deltaNorm) - Math.round(position(deltaNorm))) < 1e-9;
  const room = ((last - first + 2 * step) * 36) / (width - 100);
  const shown: number[] = [];
  for (const deltaNorm of sort(deltaNorms, (value) => (inner.includes(value) ? (isPower(value) ? 1 : 2) : 0))) {
    const isPlain = deltaNorm >= 0.01 || deltaNorm === 0 || isPower(deltaNorm) || inner.length < 4;
    if (isPlain && shown.every((other) => Math.abs(position(other) - position(deltaNorm)) >= room)) {
      shown.push(deltaNorm);
    }
  }

  const label = (tick: number): string => {
    const deltaNorm = shown.find((value) => position(value) === tick) ?? 0;
    return deltaNorm > 0 && deltaNorm < 0.01 && isPower(deltaNorm)
      ? `10⁻${`${Math.round(tick)}`.replace(/\d/g, (digit) => superscripts.charAt(Number(digit)))}`
      : short(deltaNorm);
  };
  return { position, ticks: shown.map(position), label };
}
