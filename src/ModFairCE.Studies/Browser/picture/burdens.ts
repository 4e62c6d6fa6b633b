import * as Plot from "@observablehq/plot";
import type { Chart } from "../charts/figure";
import { groupColours, ink } from "../charts/palette";
import { countTicks, short, shortPercent } from "../charts/scales";
import type { PictureData } from "./data";

const longTail = 100;

/** How the edits are spread over the vertices of each group, which its average hides. */
export function burdenChart({ groups, panels, isWeighted }: PictureData, width: number): Chart {
  const colours = groupColours(groups);
  const isDashed = (panel: number): boolean => panel < panels.length - 1;
  const most = Math.max(...panels.flatMap(({ burdens }) => burdens.map((curve) => curve.at(-1)?.edits ?? 0)));
  const tail = { type: "symlog", ticks: [0, 1, 3, 10, 30, 100, 1000, 10000].filter((tick) => tick <= most) } as const;
  const ticks = most > longTail ? tail : { ticks: isWeighted ? 6 : Math.min(most, 8) };
  return {
    width: Math.min(width, 760),
    x: { label: `${isWeighted ? "cost" : "edits"} at a vertex`, tickFormat: isWeighted ? short : countTicks, ...ticks },
    y: { label: "vertices that bear at least that", domain: [0, 1], tickFormat: shortPercent, grid: true, ticks: 5 },
    legend: [
      ...groups.map((label, group) => ({ label, colour: colours[group] ?? ink })),
      ...panels.map(({ title }, panel) => ({ label: title, colour: ink, mark: isDashed(panel) ? "dashes" : "line" }) as const),
    ],
    marks: panels.flatMap(({ burdens }, panel) =>
      burdens.map((curve, group) =>
        Plot.line(curve, {
          x: "edits",
          y: "share",
          curve: "step-before",
          stroke: colours[group] ?? ink,
          strokeWidth: isDashed(panel) ? 1.5 : 2.2,
          strokeDasharray: isDashed(panel) ? "4 4" : undefined,
        }),
      ),
    ),
  };
}
