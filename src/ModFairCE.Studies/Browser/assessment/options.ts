import * as Plot from "@observablehq/plot";
import { extent, format, symbolCircle, symbolCross, symbolDiamond, symbolSquare, symbolTriangle } from "d3";
import type { Chart } from "../charts/figure";
import { grey, groupColours, ink } from "../charts/palette";
import { countTicks, short } from "../charts/scales";
import type { Charts, Choice } from "./data";

const rowHeight = 54;
const shapes = [symbolCircle, symbolSquare, symbolTriangle, symbolDiamond, symbolCross];

/** A row for each choice, with a dot for what each group then bears. */
export function gainsChart({ groups, choices, unit }: Charts): Chart {
  const colours = groupColours(groups.map(({ name }) => name));
  const dots = choices.flatMap(({ averages }, row) => averages.map((average, group) => ({ average, row, group })));
  const spans = choices.map(({ averages }, row) => ({ row, ends: extent(averages) }));
  const caption = ({ title, cost, levelsDown }: Choice, row: number): string => {
    const price = cost / (choices[0]?.cost ?? cost) - 1;
    const shown = price === 0 ? "no extra cost" : `${format(Math.abs(price) < 0.001 ? "+.1p" : "+.1%")(price)} ${unit}`;
    return row === 0 ? title : `${title}${title.endsWith(shown) ? "" : `: ${shown}`}${levelsDown ? ", levels down" : ""}`;
  };
  return {
    height: 62 + rowHeight * choices.length,
    marginTop: 20,
    marginLeft: 12,
    x: { label: `${unit} per member`, nice: true, ticks: 5, inset: 10 },
    y: { type: "point", axis: null, padding: 0.4 },
    color: { type: "identity" },
    r: { type: "identity" },
    legend: groups.map(({ name }, group) => ({ label: name, colour: colours[group] ?? grey })),
    marks: [
      Plot.ruleX(groups, { x: "average", stroke: colours, strokeDasharray: "3 4", strokeOpacity: 0.7 }),
      Plot.ruleY(spans, { y: "row", x1: spans.map(({ ends }) => ends[0]), x2: spans.map(({ ends }) => ends[1]), stroke: grey }),
      Plot.text(choices.map(caption), {
        y: choices.map((_, row) => row),
        frameAnchor: "left",
        dy: -18,
        fill: ink,
        stroke: "white",
        strokeWidth: 5,
      }),
      // The first group's dot is larger, and lies below, so that it still shows in balance.
      Plot.dot(dots, {
        x: "average",
        y: "row",
        r: dots.map(({ group }) => (group === 0 ? 7.5 : 5)),
        fill: dots.map(({ group }) => colours[group]),
        stroke: "white",
        title: dots.map(({ group, average }) => `${groups[group]?.name ?? ""}: ${short(average)}`),
        tip: true,
      }),
    ],
  };
}

/** Each choice by its cost and its gap. */
export function pricesChart({ choices, unit }: Charts): Chart {
  return {
    height: 260,
    x: { label: `${unit} in all`, nice: true, ticks: 4, inset: 12, ...(unit === "edits" && { tickFormat: countTicks }) },
    y: { label: "gap between the groups", zero: true, nice: true, grid: true, ticks: 5, insetBottom: 10 },
    legend: choices.map(({ title }, row) => ({ label: title, colour: ink, mark: shapes[row] ?? symbolCircle })),
    marks: [
      Plot.dot(choices, {
        x: "cost",
        y: "gap",
        r: 5.5,
        symbol: shapes.slice(0, choices.length),
        fill: ink,
        stroke: "white",
        title: choices.map(({ title, cost, gap }) => `${title}\n${unit} ${format(",.6~r")(cost)}\ngap ${short(gap)}`),
        tip: true,
      }),
    ],
  };
}
