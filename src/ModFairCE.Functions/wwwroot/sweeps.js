// Step 3 of a study: the form that becomes a sweep's spec.
import * as api from "./api.js";
import { attempt, find, make } from "./dom.js";
import { readFields } from "./fields.js";
import { offer } from "./jobs.js";
import { chosenReading } from "./reading.js";

const form = find("#sweep-form", HTMLFormElement);
const preset = find("#preset", HTMLSelectElement);

/** @type {Awaited<ReturnType<typeof api.listPresets>>} */
let presets = {};

export function loadPresets() {
  attempt(find("[role=alert]", HTMLElement, form), async () => {
    presets = await api.listPresets();
    preset.length = 1;
    for (const name of Object.keys(presets)) {
      preset.append(make("option", { value: name }, `The paper’s ${name.charAt(0).toUpperCase()}${name.slice(1)} samples`));
    }
  });
}

function otherFields() {
  const text = find("#other-fields", HTMLTextAreaElement).value.trim() || "{}";
  try {
    if (text.startsWith("{")) {
      /** @type {unknown} */
      const fields = JSON.parse(text);
      return /** @type {object} */ (fields);
    }
  } catch {
    // The message below says what is wanted.
  }

  throw new Error('The other fields must be a JSON object, such as { "maxVertexEdits": 5 }.');
}

preset.addEventListener("change", () => {
  const spec = presets[preset.value];
  find("[name=sizes]", HTMLInputElement).value = spec?.sizes.join(", ") ?? "";
  find("[name=protocol]", HTMLSelectElement).value = spec?.protocol ?? "facebook";
});

offer({
  route: "sweeps",
  noun: "sweep",
  form,
  request() {
    const reading = chosenReading();
    return { ...reading, ...readFields(form), ...otherFields(), dataset: reading.dataset };
  },
  describe: (sweep) => sweep.description ?? "",
});
