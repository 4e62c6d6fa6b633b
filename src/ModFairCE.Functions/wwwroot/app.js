import { currentKey, keyEvents, useKey } from "./api.js";
import "./assessments.js";
import { loadDatasets } from "./datasets.js";
import { find } from "./dom.js";
import { loadJobs } from "./jobs.js";
import { loadFormats } from "./reading.js";
import { loadPresets } from "./sweeps.js";

const keyForm = find("#key-form", HTMLFormElement);
const keyField = find("#key", HTMLInputElement);

function load() {
  loadDatasets();
  loadFormats();
  loadPresets();
  loadJobs();
}

/** @param {boolean} isAsking */
function askForKey(isAsking) {
  keyForm.hidden = !isAsking;
  find("main", HTMLElement).hidden = isAsking;
}

keyEvents.addEventListener("needed", () => {
  find("#key-error", HTMLElement).textContent = currentKey() ? "The app does not accept that key." : "";
  askForKey(true);
  keyField.focus();
});

keyForm.addEventListener("submit", (event) => {
  event.preventDefault();
  useKey(keyField.value);
  keyForm.reset();
  askForKey(false);
  load();
});

load();
