// The routes of openapi.json, with the fields that this page reads.

/** @typedef {{ name: string, size: number }} Group */
/** @typedef {{ name: string, distinctValues: number, isPlausible: boolean, groups: Group[] }} Attribute */
/**
 * @typedef {object} GraphView
 * @property {string} name
 * @property {number} vertices
 * @property {number} edges
 * @property {string | null} groupBy
 * @property {Group[]} groups
 * @property {Attribute[]} attributes
 * @property {string[]} notes
 * @property {string | null} error
 */
/** @typedef {{ notes: string[], graphs: GraphView[] }} DatasetView */
/** @typedef {{ name: string, files: { name: string }[] }} Dataset */
/** @typedef {string | number | boolean} Value */
/** @typedef {Record<string, Value | Value[] | null | undefined>} Fields Some of the fields of a request. */
/** @typedef {"assessments" | "sweeps"} Kind */
/**
 * @typedef {object} Job An assessment or a sweep.
 * @property {string} id
 * @property {"pending" | "running" | "completed" | "failed" | "cancelled"} status
 * @property {"reading" | "sampling" | "solving" | "reporting" | null} stage
 * @property {string} dataset
 * @property {Fields} spec
 * @property {string | null} description
 * @property {string} createdAt
 * @property {string | null} finishedAt
 * @property {number} solvesDone
 * @property {number} solvesTotal
 * @property {number} [solvesReused]
 * @property {number} [solvesFailed]
 * @property {number | null} [secondsLeft]
 * @property {string[]} [findings]
 * @property {string[]} [warnings]
 * @property {string[]} notes
 * @property {string | null} error
 * @property {string[]} outputs
 */

const keyName = "function-key";

/** Azure takes 100 MiB a request at most, so a large file is sent in pieces. */
const pieceBytes = 32 << 20;

/** Fires "needed" when the app refuses a request for want of a function key. */
export const keyEvents = new EventTarget();

export const currentKey = () => sessionStorage.getItem(keyName);

/** @param {string} key */
export function useKey(key) {
  sessionStorage.setItem(keyName, key.trim());
}

/**
 * @param {string} method
 * @param {string} path
 * @param {BodyInit} [body]
 * @returns {Promise<unknown>} The reply's JSON. A refusal is thrown as an error that is fit to show, with
 *   the status as its cause.
 */
async function call(method, path, body) {
  const key = currentKey();
  const response = await fetch(`api/${path}`, { method, body, headers: key ? { "x-functions-key": key } : {} }).catch(() => {
    throw new Error("The app does not answer. Check that it is still running.");
  });
  const reply = /** @type {unknown} */ (await response.json().catch(() => null));
  if (response.status === 401) {
    keyEvents.dispatchEvent(new Event("needed"));
    throw new Error("Give the app’s function key first.");
  }

  if (!response.ok) {
    const problem = /** @type {{ detail?: string } | null} */ (reply);
    throw new Error(problem?.detail ?? `The app answered with status ${response.status}. Try again.`, { cause: response.status });
  }

  return reply;
}

/** @type {(dataset: string) => string} */
const datasetPath = (dataset) => `datasets/${encodeURIComponent(dataset)}`;

export const listDatasets = () => /** @type {Promise<{ datasets: Dataset[] }>} */ (call("GET", "datasets"));

/** @type {(dataset: string, path: string, file: File) => Promise<void>} */
export async function upload(dataset, path, file) {
  const address = `${datasetPath(dataset)}/${path.split("/").map(encodeURIComponent).join("/")}`;
  const pieces = Math.max(1, Math.ceil(file.size / pieceBytes));
  const word = crypto.getRandomValues(new Uint32Array(2)).join("");
  for (let piece = 1; piece <= pieces; piece++) {
    const query = pieces > 1 ? `?upload=${word}&piece=${piece}&pieces=${pieces}` : "";
    await call("PUT", address + query, file.slice((piece - 1) * pieceBytes, piece * pieceBytes));
  }
}

/** @type {(dataset: string, derived: boolean) => Promise<unknown>} */
export const deleteDataset = (dataset, derived) => call("DELETE", datasetPath(dataset) + (derived ? "?derived=true" : ""));

/** @type {(dataset: string, reading: Fields) => Promise<DatasetView>} */
export function describeDataset(dataset, reading) {
  const query = new URLSearchParams(
    Object.entries(reading).flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, String(value)])),
  );
  return /** @type {Promise<DatasetView>} */ (call("GET", `${datasetPath(dataset)}?${query.toString()}`));
}

export const listPresets = () =>
  /** @type {Promise<Record<string, { sizes: number[], protocol: string }>>} */ (call("GET", "presets"));

export async function listFormats() {
  /** @type {unknown} */
  const schema = await (await fetch("sweep.schema.json")).json();
  const { properties } = /** @type {{ properties: { format: { enum: (string | null)[] } } }} */ (schema);
  return properties.format.enum.filter((format) => format !== null);
}

/** @param {Kind} kind */
export const listJobs = async (kind) => /** @type {Record<Kind, Job[]>} */ (await call("GET", kind))[kind];

/** @type {(kind: Kind, spec: object) => Promise<Job>} */
export const startJob = (kind, spec) =>
  /** @type {Promise<Job>} */ (call("POST", kind, new Blob([JSON.stringify(spec)], { type: "application/json" })));

/** @type {(kind: Kind, id: string) => Promise<Job>} */
export const getJob = (kind, id) => /** @type {Promise<Job>} */ (call("GET", `${kind}/${id}`));

/** @type {(kind: Kind, id: string) => Promise<unknown>} */
export const cancelJob = (kind, id) => call("POST", `${kind}/${id}/cancel`);

/** @type {(kind: Kind, id: string) => Promise<unknown>} */
export const eraseJob = (kind, id) => call("DELETE", `${kind}/${id}`);

/** @type {(kind: Kind, id: string, output: string) => string} A link cannot send a header, so it carries the key itself. */
export function outputAddress(kind, id, output) {
  const key = currentKey();
  return `api/${kind}/${id}/${output}${key ? `?code=${encodeURIComponent(key)}` : ""}`;
}
