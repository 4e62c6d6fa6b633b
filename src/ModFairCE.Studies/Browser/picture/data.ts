// What PictureData.cs embeds in the picture of a solve.

export interface Network {
  ids: string[];
  /** An index into the groups, or -1. */
  groupOf: number[];
  edges: [number, number][];
  /** The vertices that the second panel puts in other company than the first. */
  moved: number[];
}

export interface LargeCluster {
  /** Its vertices in each group, and last those of no group. */
  members: number[];
  insertions: number;
}

export interface Panel {
  title: string;
  /** The cluster of each vertex, if the network is drawn. */
  labels?: number[];
  /** With weights, the edits do not follow from the edges. They are listed, with what each vertex bears. */
  weighted?: { inserted: [number, number][]; deleted: [number, number][]; costs: number[] };
  /** If it is not drawn, the largest clusters, and how many edges are deleted between two of them. */
  clusters?: LargeCluster[];
  links?: { source: number; target: number; deletions: number }[];
  /** For each group, the share of its vertices that bear at least so many edits, or so much cost. */
  burdens: { edits: number; share: number }[][];
}

export interface PictureData {
  groups: string[];
  isWeighted?: boolean;
  network?: Network;
  panels: Panel[];
}
