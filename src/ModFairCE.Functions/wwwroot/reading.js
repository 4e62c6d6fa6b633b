// Step 2: what was read, with every choice that changes the reading.
import * as api from "./api.js";
import { chosenClustering, offerClusterings } from "./clustering.js";
import { attempt, count, find, make, whole } from "./dom.js";
import { readFields } from "./fields.js";
import { attributesOf, chosenGroups, listGroups, offerAttributes, offerGroups } from "./groups.js";
import { isAssessing } from "./mode.js";
import { inPageWords } from "./words.js";

const section = find("#reading", HTMLElement);
const graphChoice = find("#graph", HTMLSelectElement);
const alert = find("#reading-error", HTMLElement);

let dataset = "";
/** @type {string[]} */
let files = [];
let latestRequest = 0;

export const chosenReading = () => ({ dataset, ...chosenGroups(), ...readFields(section) });

export const chosenGraph = () => (graphChoice.length > 1 ? graphChoice.value : undefined);

export function loadFormats() {
  attempt(alert, async () => {
    const choice = find("[name=format]", HTMLSelectElement);
    const formats = await api.listFormats();
    choice.length = 1;
    choice.append(...formats.map((format) => make("option", { value: format }, format)));
  });
}

/**
 * @param {string} name A dataset, or nothing for none. Another one than before begins without choices.
 * @param {string[]} itsFiles
 * @param {string} [clustering] The file to take as the user's clustering.
 */
export async function showReading(name, itsFiles, clustering) {
  const isAnother = name !== dataset;
  [dataset, files] = [name, itsFiles];
  alert.textContent = "";
  latestRequest++;
  if (isAnother) {
    section.hidden = true;
    clear();
  }

  if (clustering) {
    offerClusterings(files, [], clustering);
  }

  showForms(false);
  if (name) {
    await read(!clustering).finally(() => (section.hidden = !dataset));
  }
}

function clear() {
  offerAttributes([]);
  offerClusterings([], []);
  graphChoice.replaceChildren();
  find("#graphs", HTMLElement).replaceChildren();
  for (const control of section.querySelectorAll("input, select")) {
    Object.assign(control, control.matches("[type=checkbox]") ? { checked: false } : { value: "" });
  }
}

/** @param {boolean} areShown */
function showForms(areShown) {
  for (const form of document.querySelectorAll(".launch")) {
    form.toggleAttribute("hidden", !areShown);
  }
}

/** @param {boolean} isRegrouped Whether the groups on offer may have changed. */
async function read(isRegrouped) {
  if (isRegrouped) {
    offerGroups([]);
  }

  const assessing = isAssessing() && { missing: "ungrouped", clusters: chosenClustering().clusters };
  const query = { ...chosenGroups(), ...readFields(section), ...assessing };
  const request = ++latestRequest;
  section.ariaBusy = "true";
  const view = await api.describeDataset(dataset, query).finally(() => (section.ariaBusy = "false"));
  if (request === latestRequest) {
    show(view, query.compare.length === 0);
  }
}

/** @type {(view: api.DatasetView, offersGroups: boolean) => void} */
function show(view, offersGroups) {
  const readable = view.graphs.filter((graph) => !graph.error);
  const kept = graphChoice.value;
  graphChoice.replaceChildren(...view.graphs.map(({ name }) => make("option", { value: name, selected: name === kept }, name)));
  find("#graph-choice", HTMLElement).hidden = view.graphs.length < 2;
  const graphs = isAssessing() ? readable.filter(({ name }) => name === graphChoice.value) : readable;

  // A choice that made the reading fail must stay in sight, to be taken back.
  if (graphs.length > 0) {
    offerAttributes(graphs);
  }

  if (offersGroups) {
    offerGroups(graphs);
  }

  offerClusterings(files, attributesOf(graphs));
  const notes = [
    ...view.notes,
    ...graphs.flatMap(({ name, notes }) => notes.map((note) => (graphs.length > 1 ? `${name}: ${note}` : note))),
  ];
  find("#graphs", HTMLElement).replaceChildren(...view.graphs.map(graphRow));
  find("#notes", HTMLElement).replaceChildren(...notes.map((note) => make("li", {}, inPageWords(note))));
  find("#notes-summary", HTMLElement).textContent = `${count(notes.length, "note")} on what was chosen, merged or left out`;
  const isOpen = notes.length <= 3 || graphs.length === 0;
  Object.assign(find("#reading-details", HTMLDetailsElement), { hidden: notes.length === 0, open: isOpen });
  showForms(graphs.length > 0);
  alert.textContent = view.graphs.length === 0 ? "None of these files holds a network. Add the file with the ties." : "";
}

/** @param {api.GraphView} graph */
function graphRow({ name, vertices, edges, groups, error }) {
  const cells = error
    ? [make("td", { colSpan: 3, className: "error" }, inPageWords(error))]
    : [
        ...[vertices, edges].map((figure) => make("td", { className: "figure" }, whole(figure))),
        make("td", {}, groups.length > 0 ? listGroups(groups) : "none"),
      ];
  return make("tr", {}, make("td", {}, name), ...cells);
}

section.addEventListener("change", ({ target }) => {
  if (target instanceof Element && !target.matches("[type=file], #clusters-by")) {
    attempt(alert, () => read(target.matches("#group-by, #graph, #layout *")));
  }
});

// An assessment takes a value such as Unknown to mean no group, and a study does not.
addEventListener("hashchange", () => {
  if (dataset) {
    attempt(alert, () => read(false));
  }
});
