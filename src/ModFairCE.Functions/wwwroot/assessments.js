// Step 3 of an assessment, and its answer.
import { chosenClustering } from "./clustering.js";
import { find, make } from "./dom.js";
import { readFields } from "./fields.js";
import { offer } from "./jobs.js";
import { chosenGraph, chosenReading } from "./reading.js";

/** @typedef {import("./api.js").Job} Job */

const form = find("#assess-form", HTMLFormElement);

/** @param {Job} job */
function describe({ spec }) {
  /** @type {(field: string, words: (value: string) => string) => string} */
  const said = (field, words) => {
    const value = [spec[field] ?? []].flat().join(", ");
    return value && value !== "false" && !(value === "keep" && ["isolated", "ungrouped"].includes(field)) ? words(value) : "";
  };
  const facts = [
    said("graph", (name) => name),
    said("groupBy", (name) => `by ${name}`),
    said("compare", (groups) => `comparing ${groups}`),
    said("clusters", (file) => `the clustering in ${file}`),
    said("clustersBy", (name) => `clusters by ${name}`),
    said("ungrouped", () => "without vertices of no group"),
    said("isolated", () => "without isolated vertices"),
    said("weights", () => "with weights"),
    said("modularity", () => "by modularity"),
    said("resolution", (value) => `resolution ${value}`),
    said("absentWeight", (value) => `absent pairs weigh ${value}`),
    said("minWeight", (value) => `ties from weight ${value}`),
    said("timeLimitSeconds", (seconds) => `${seconds} s limit`),
    said("withoutIndividuals", () => "names no individuals"),
  ];
  return facts.filter(Boolean).join(" · ") || "the groups that the files suggest";
}

/** @type {(job: Job, isNewest: boolean) => Node[]} The verdict is never shown without its warnings. */
function answer({ findings = [], warnings = [] }, isNewest) {
  const [verdict, ...rest] = findings;
  const list = make("ul", { className: "findings" }, ...rest.map((finding) => make("li", {}, finding)));
  return verdict
    ? [
        make("p", { className: "verdict" }, verdict),
        ...warnings.map((warning) => make("p", { className: "warning" }, warning)),
        make("details", { open: isNewest }, make("summary", {}, "Is it chance, and what can be done?"), list),
      ]
    : [];
}

offer({
  route: "assessments",
  noun: "assessment",
  form,
  request: () => ({ ...chosenReading(), graph: chosenGraph(), ...chosenClustering(), ...readFields(form) }),
  describe,
  answer,
});
