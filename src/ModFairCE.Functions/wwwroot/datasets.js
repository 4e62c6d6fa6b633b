// Step 1: uploading a dataset, or choosing a stored one.
import * as api from "./api.js";
import { attempt, count, find, make } from "./dom.js";
import { dropped, newDatasetName, picked, tidy } from "./files.js";
import { loadJobs } from "./jobs.js";
import { showReading } from "./reading.js";

/** @typedef {import("./files.js").Upload} Upload */

const mostFilesNamed = 6;
const choice = find("#dataset", HTMLSelectElement);
const status = find("#dataset-status", HTMLElement);
const alert = find("#dataset-error", HTMLElement);
const dropZone = find("#drop-zone", HTMLElement);

/** @type {api.Dataset[]} */
let datasets = [];

/** Uploads take turns, so that a file dropped during the first one joins its dataset. */
let lastUpload = Promise.resolve();

export function loadDatasets() {
  attempt(alert, () => list(""));
}

/** @type {(chosen: string, clustering?: string) => Promise<void>} */
async function list(chosen, clustering) {
  ({ datasets } = await api.listDatasets());
  choice.replaceChildren(
    make("option", { value: "" }, "Choose a stored one…"),
    ...datasets.map(({ name }) => make("option", { value: name, selected: name === chosen }, name)),
  );
  find("#stored", HTMLElement).hidden = datasets.length === 0;
  await read(clustering);
}

/** @param {string} [clustering] The file to take as the user's clustering. */
async function read(clustering) {
  const name = choice.value;
  const files = datasets.find((dataset) => dataset.name === name)?.files.map((file) => file.name) ?? [];
  for (const element of document.querySelectorAll("#stored button, #dataset-files")) {
    element.toggleAttribute("hidden", !name);
  }

  find("#drop-hint", HTMLElement).hidden = files.length > 1;
  find("#drop-prompt", HTMLElement).textContent = name ? `Drop more files for ${name} here` : "Drop files or a folder here";
  find("#dataset-files", HTMLElement).textContent =
    `It has ${files.length > mostFilesNamed ? count(files.length, "file") : files.join(", ")}.`;
  status.textContent = name ? `Reading ${name}…` : "";
  await showReading(name, files, clustering).finally(() => (status.textContent = ""));
}

/** @type {(given: Upload[], isClustering: boolean) => Promise<void>} Files join the open dataset, and a folder is a new one. */
async function send(given, isClustering) {
  const uploads = tidy(given);
  if (uploads.length === 0) {
    throw new Error("There is no file in that. Choose the network’s files, or the folder that holds them.");
  }

  const taken = (await api.listDatasets()).datasets.map(({ name }) => name);
  const isNew = !choice.value || given.some(({ path }) => path.includes("/"));
  const dataset = isNew ? newDatasetName(given, taken) : choice.value;
  try {
    for (const [index, { path, file }] of uploads.entries()) {
      status.textContent = `Uploading ${path} (${index + 1} of ${count(uploads.length, "file")})…`;
      await api.upload(dataset, path, file);
    }
  } finally {
    status.textContent = "";
  }

  await list(dataset, isClustering ? uploads[0]?.path : undefined);
}

/** @type {(given: Upload[], isClustering?: boolean) => Promise<void>} */
function upload(given, isClustering = false) {
  const next = () => send(given, isClustering);
  return (lastUpload = lastUpload.then(next, next));
}

/** @type {(question: string, derived: boolean) => void} */
function remove(question, derived) {
  if (confirm(question)) {
    attempt(alert, async () => {
      await api.deleteDataset(choice.value, derived);
      loadJobs();
      await list("");
      find("#drop-zone button", HTMLButtonElement).focus();
    });
  }
}

for (const button of document.querySelectorAll("button[data-picks]")) {
  const input = find(`#${button.getAttribute("data-picks") ?? ""}`, HTMLInputElement);
  button.addEventListener("click", () => {
    input.click();
  });
  input.addEventListener("change", () => {
    const uploads = picked(input);
    input.value = "";
    attempt(alert, () => upload(uploads, input.id === "clusters-file"));
  });
}

// The whole page takes a drop: one that missed the zone would make the browser open the file instead.
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) {
    event.preventDefault();
    dropZone.classList.add("over");
  }
});
addEventListener("dragleave", () => {
  dropZone.classList.remove("over");
});
addEventListener("drop", (event) => {
  const transfer = event.dataTransfer;
  if (transfer?.types.includes("Files")) {
    event.preventDefault();
    dropZone.classList.remove("over");
    attempt(alert, async () => upload(await dropped(transfer)));
  }
});

choice.addEventListener("change", () => {
  attempt(alert, read);
});
find("#another", HTMLButtonElement).addEventListener("click", () => {
  choice.value = "";
  attempt(alert, read);
  find("#drop-zone button", HTMLButtonElement).focus();
});
find("#delete", HTMLButtonElement).addEventListener("click", () => {
  remove(`Delete the files of ${choice.value}? Its assessments and sweeps stay, with the names and groups in them.`, false);
});
find("#erase", HTMLButtonElement).addEventListener("click", () => {
  remove(`Erase ${choice.value}, with every assessment and sweep that was made from it? This cannot be undone.`, true);
});
