// What AssessmentPage.cs embeds.
import type { PictureData } from "../picture/data";

export interface Group {
  name: string;
  average: number;
  perTie?: number;
  /** Its least and largest average among the equally cheap clusterings, if they differ. */
  range?: [number, number];
}

/** The clustering assessed, or an option that changes it. */
export interface Choice {
  title: string;
  cost: number;
  gap: number;
  levelsDown: boolean;
  averages: number[];
}

export interface Charts {
  unit: "edits" | "cost";
  groups: Group[];
  /** The clustering assessed comes first. */
  choices: Choice[];
}

export interface AssessmentData {
  charts: Charts;
  pictures: PictureData[];
}
