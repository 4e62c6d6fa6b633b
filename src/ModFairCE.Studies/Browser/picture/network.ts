import * as Plot from "@observablehq/plot";
import { groups as groupBy, symbolCircle, symbolDiamond, symbolSquare, symbolTriangle, type SymbolType } from "d3";
import type { Chart } from "../charts/figure";
import { clip } from "../charts/legend";
import { green, grey, groupColours, ink } from "../charts/palette";
import { short } from "../charts/scales";
import type { Network, PictureData } from "./data";
import { frame, origin, relax, rings } from "./layout";

type Pair = readonly [number, number];

const mostLabelled = 40;
const spacing = 40;
const shapes = [symbolCircle, symbolSquare, symbolTriangle, symbolDiamond];
const shapeOf = (group: number): SymbolType => shapes[group % shapes.length] ?? symbolCircle;

/** For each panel, a drawing of every vertex and edit. */
export function networkCharts({ groups, panels }: PictureData, network: Network): ((width: number) => Chart)[] {
  const base = relax(network.ids.length, network.edges);
  const layouts = panels.map(({ labels = [], weighted }) => ({ labels, weighted, ...rings(network, labels, base, spacing) }));
  const colours = groupColours(groups);
  return layouts.map(({ labels, weighted, vertices, clusters }) => (width) => {
    const { zoom, options } = frame(
      layouts.map((layout) => layout.clusters),
      clusters,
      width,
      1.6,
    );
    const { kept, inserted, deleted } = { ...classify(network, labels), ...weighted };
    const radius = Math.max(1.8, Math.min(11, 0.24 * spacing * zoom));
    const isLabelled = network.ids.length <= mostLabelled && radius > 6;
    const fitsInside = network.ids.every((id) => id.length <= 2);
    const weight = Math.min(1, 8 / Math.sqrt(inserted.length + deleted.length + 1));
    const lines = (pairs: Pair[], look: Plot.LinkOptions): Plot.Markish =>
      Plot.link(
        pairs
          .map(([u, v]) => ({ from: vertices[u] ?? origin, to: vertices[v] ?? origin }))
          .map(({ from, to }) => [from.x, from.y, to.x, to.y]),
        { x1: "0", y1: "1", x2: "2", y2: "3", ...look },
      );
    const edits = labels.map(() => 0);
    for (const vertex of [...inserted, ...deleted].flat()) {
      edits[vertex] = (edits[vertex] ?? 0) + 1;
    }

    const borne = (v: number): string => (weighted ? `cost: ${short(weighted.costs[v] ?? 0)}` : `edits: ${edits[v] ?? 0}`);
    const at = { x: "x", y: "y" };
    return {
      ...options,
      legend: [
        ...groups.map((label, group) => ({ label, colour: colours[group] ?? grey, mark: shapeOf(group) })),
        ...(groups.length > 0 && network.groupOf.includes(-1) ? [{ label: "no group", colour: grey }] : []),
        { label: "kept", colour: grey, mark: "line" },
        { label: "inserted", colour: green, mark: "line" },
        { label: "deleted", colour: ink, mark: "dashes" },
        ...(network.moved.length > 0 ? [{ label: "moves", colour: ink, mark: "hollow" as const }] : []),
      ],
      marks: [
        Plot.dot(clusters, { ...at, r: clusters.map((cluster) => zoom * cluster.radius), fill: "#edf1f6" }),
        lines(kept, { stroke: grey, strokeWidth: 0.4 + weight, strokeOpacity: 0.2 + 0.6 * weight }),
        lines(deleted, {
          stroke: ink,
          strokeWidth: 0.3 + 1.3 * weight,
          strokeOpacity: 0.1 + 0.8 * weight,
          strokeDasharray: "4 4",
        }),
        lines(inserted, { stroke: green, strokeWidth: 0.4 + 2.2 * weight, strokeOpacity: 0.5 + 0.5 * weight }),
        Plot.dot(
          network.moved.map((vertex) => vertices[vertex]),
          { ...at, r: 1.3 * radius + 2.5, stroke: ink, fill: "white" },
        ),
        Plot.dot(vertices, {
          ...at,
          r: radius,
          symbol: network.groupOf.map(shapeOf),
          fill: network.groupOf.map((group) => colours[group] ?? (groups.length > 0 ? grey : "#556070")),
          stroke: "white",
          strokeWidth: radius / 8,
          title: network.ids.map((id, v) => `${id}\n${groups[network.groupOf[v] ?? -1] ?? "no group"}\n${borne(v)}`),
          tip: true,
        }),
        Plot.text(isLabelled ? vertices : [], {
          ...at,
          text: network.ids.map((id) => clip(id, 10)),
          fontSize: Math.min(11, 1.25 * radius),
          ...(fitsInside ? { fill: "white", fontWeight: 600 } : { dy: radius + 7, fill: ink, stroke: "white" }),
        }),
      ],
    };
  });
}

function classify(network: Network, labels: readonly number[]): Record<"kept" | "inserted" | "deleted", Pair[]> {
  const edges = new Set(network.edges.map(String));
  return {
    kept: network.edges.filter(([u, v]) => labels[u] === labels[v]),
    deleted: network.edges.filter(([u, v]) => labels[u] !== labels[v]),
    inserted: groupBy(labels.keys(), (vertex) => labels[vertex])
      .flatMap(([, members]) => members.flatMap((u, at) => members.slice(at + 1).map((v): Pair => [u, v])))
      .filter((pair) => !edges.has(String(pair))),
  };
}
