import * as Plot from "@observablehq/plot";
import { min, pairs, randomLcg, sort } from "d3";
import type { Chart } from "../charts/figure";
import { distinctColour, ink, orderedColours } from "../charts/palette";
import { logWithZero, short, wideRange } from "../charts/scales";
import { distinct, type ColourBlindSolve, type ReportData } from "./data";

const mostTicks = 10;

/** A measure of the colour-blind optima against their size or share, coloured by the other of the two. */
export function imbalanceChart(data: ReportData, measure: "normalised" | "average", against: "vertices" | "share"): Chart {
  const solves = data.colourBlind;
  const shareOf = (solve: ColourBlindSolve): number => (data.isSampled ? solve.share : Math.round(10 * solve.share) / 10);
  const kindOf = (solve: ColourBlindSolve): string => (against === "share" ? solve.set : `p = ${short(shareOf(solve))}`);
  const kinds = against === "share" ? distinct(data.cells.map((cell) => cell.set)) : distinct(sort(solves, shareOf).map(kindOf));
  const colours = against === "share" ? kinds.map((_, index) => distinctColour(index)) : orderedColours(kinds.length);
  const colourOf = (solve: ColourBlindSolve): string => colours[kinds.indexOf(kindOf(solve))] ?? ink;

  // Samples have a few sizes and shares only, so they are spread sideways to be seen.
  const positions = sort(distinct(solves.map((solve) => solve[against])));
  const spread = data.isSampled ? 0.45 * (min(pairs(positions), ([a, b]) => b - a) ?? positions[0] ?? 0) : 0;
  const random = randomLcg(0.5);
  const domain = [(positions[0] ?? 0) - spread / 2, (positions.at(-1) ?? 0) + spread / 2];
  const xScale = data.isSampled
    ? { domain, ticks: positions.length <= mostTicks ? positions : mostTicks, tickFormat: short, inset: 14 }
    : wideRange(positions);
  const values = solves.map((solve) => solve[measure]);
  const firstPower = Math.floor(Math.log10(min(values.filter((value) => value > 0)) ?? 1));
  return {
    x: { label: against === "share" ? "share p of the red group" : "vertices n", ...xScale },
    y:
      measure === "normalised"
        ? { label: "Δnorm", grid: true, zero: true, nice: true, insetBottom: 8 }
        : { label: "Δavg", ...logWithZero(values, firstPower, short) },
    marginLeft: 62,
    color: { type: "identity" },
    legend: [
      ...kinds
        .map((label, index) => ({ label, colour: colours[index] ?? ink }))
        .filter(({ label }) => solves.some((solve) => kindOf(solve) === label)),
      ...(solves.every((solve) => solve.isProven) ? [] : [{ label: "unproven", colour: ink, mark: "hollow" as const }]),
    ],
    marks: [
      Plot.dot(solves, {
        x: solves.map((solve) => solve[against] + spread * (random() - 0.5)),
        y: measure,
        r: solves.length > 500 ? 2 : 3.2,
        stroke: colourOf,
        strokeWidth: 1,
        fill: (solve: ColourBlindSolve) => (solve.isProven ? colourOf(solve) : "none"),
        fillOpacity: 0.7,
        title: (solve: ColourBlindSolve) => `${solve.instance}\n${short(solve[measure])}`,
        tip: true,
      }),
    ],
  };
}
