// How far an assessment or a sweep has come, in words.
import { count, whole } from "./dom.js";

/** @typedef {import("./api.js").Job} Job */

const stages = { reading: "Reading the dataset…", sampling: "Preparing the instances…", reporting: "Writing the report…" };

/** @param {Job} job */
export const isActive = (job) => job.status === "pending" || job.status === "running";

/** @param {Job} job */
export function describeProgress(job) {
  const done = `${whole(job.solvesDone)} of ${count(job.solvesTotal, "solve")}`;
  if (isActive(job)) {
    const left = job.secondsLeft ? `, about ${duration(job.secondsLeft)} left` : "";
    const solving = job.solvesTotal > 0 ? done + left : "Solving…";
    return job.stage === "solving" ? solving : job.stage ? stages[job.stage] : "Waiting to start…";
  }

  const facts = [
    `${done} in ${duration((Date.parse(job.finishedAt ?? job.createdAt) - Date.parse(job.createdAt)) / 1000)}`,
    job.solvesReused ? `${whole(job.solvesReused)} known already` : "",
    job.solvesFailed ? `${whole(job.solvesFailed)} failed` : "",
  ];
  return job.solvesTotal > 0 ? facts.filter(Boolean).join(", ") : "";
}

/** @param {number} seconds */
const duration = (seconds) =>
  seconds < 90
    ? `${Math.ceil(seconds)} s`
    : seconds < 5400
      ? `${Math.round(seconds / 60)} min`
      : `${(seconds / 3600).toFixed(1)} h`;
