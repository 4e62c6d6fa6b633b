// What ReportCharts.cs embeds in the report.

export const statuses = ["optimal", "infeasible", "feasible", "unknown", "failed", "notRun"] as const;

export interface Shift {
  before: number;
  after: number;
}

/** One tolerance of the first method, over one set. */
export interface Cell {
  set: string;
  isOverall: boolean;
  tolerance: string;
  deltaNorm?: number;
  price?: number;
  priceBound?: number;
  /** With the looser tolerances' solves. */
  seconds?: number;
  /** What the mean price includes or leaves out, as in the tables. */
  marks: string;
  timeMarks: string;
  solves: Record<(typeof statuses)[number] | "total", number>;
  worseOff?: Shift;
  betterOff?: Shift;
}

export interface ColourBlindSolve {
  instance: string;
  set: string;
  vertices: number;
  share: number;
  normalised: number;
  average: number;
  isProven: boolean;
}

export interface FairSolve {
  instance: string;
  tolerance: string;
  colourBlindEdits: number;
  price: number;
  gap: number;
  isProven: boolean;
}

export interface MethodTimes {
  method: string;
  /** How many solves were proven within each time, in ascending order. */
  proofs: { seconds: number; count: number }[];
}

export interface ReportData {
  isSampled: boolean;
  /** What clusterings are paid for in. */
  measure: "edits" | "cost";
  /** The name of each side, if it is the same group on every instance. */
  sides: { worseOff?: string; betterOff?: string };
  cells: Cell[];
  colourBlind: ColourBlindSolve[];
  fair: FairSolve[];
  methods: MethodTimes[];
}

export const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];
