// The lists of assessments and of sweeps. Each card follows its own progress.
import * as api from "./api.js";
import { attempt, explain, find, make } from "./dom.js";
import { describeProgress, isActive } from "./progress.js";
import { inPageWords } from "./words.js";

/**
 * @typedef {object} JobKind
 * @property {api.Kind} route
 * @property {string} noun
 * @property {HTMLFormElement} form
 * @property {() => object} request What the form asks for.
 * @property {(job: api.Job) => string} describe
 * @property {(job: api.Job, isNewest: boolean) => Node[]} [answer]
 */

const pollMilliseconds = 1000;

/** @type {JobKind[]} */
const kinds = [];

/** @type {(item: ParentNode, name: string) => HTMLElement} */
const part = (item, name) => find(`[data-part=${name}]`, HTMLElement, item);

/** @param {JobKind} kind */
const sectionOf = (kind) => find(`section:has(#${kind.route})`, HTMLElement);

/** @param {JobKind} kind */
const listOf = (kind) => find(`#${kind.route}`, HTMLElement);

/** @param {JobKind} kind */
export function offer(kind) {
  const { form } = kind;
  kinds.push(kind);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (form.ariaBusy !== "true") {
      attempt(find("[role=alert]", HTMLElement, form), async () => {
        const request = kind.request();
        form.ariaBusy = "true";
        const item = card(kind, await api.startJob(kind.route, request).finally(() => (form.ariaBusy = "false")), true);
        listOf(kind).prepend(item);
        sayIfEmpty(kind);
        item.focus();
      });
    }
  });
}

export function loadJobs() {
  for (const kind of kinds) {
    part(sectionOf(kind), "none").hidden = true;
    attempt(part(sectionOf(kind), "failure"), async () => {
      const jobs = await api.listJobs(kind.route).catch((/** @type {unknown} */ error) => {
        throw new Error(`The ${kind.route} could not be listed. ${explain(error)}`);
      });
      listOf(kind).replaceChildren(...jobs.map((job, index) => card(kind, job, index === 0)));
      sayIfEmpty(kind);
    });
  }
}

/** @param {JobKind} kind Only a list that was loaded is known to be empty. */
function sayIfEmpty(kind) {
  part(sectionOf(kind), "none").hidden = listOf(kind).hasChildNodes() || part(sectionOf(kind), "failure").hasChildNodes();
}

/** @type {(kind: JobKind, job: api.Job, isNewest: boolean) => HTMLElement} */
function card(kind, job, isNewest) {
  const item = find("li", HTMLElement, document.importNode(find("#job", HTMLTemplateElement).content, true));
  const started = new Date(job.createdAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  part(item, "dataset").textContent = job.dataset;
  part(item, "spec").textContent = `${started} · ${kind.describe(job)}`;
  part(item, "cancel").addEventListener("click", () => {
    attempt(part(item, "error"), async () => {
      await api.cancelJob(kind.route, job.id);
      part(item, "cancel").textContent = "Cancelling…";
    });
  });
  part(item, "erase").addEventListener("click", () => {
    if (confirm(`Erase this ${kind.noun} of ${job.dataset}, with its downloads? This cannot be undone.`)) {
      attempt(part(item, "error"), async () => {
        await api.eraseJob(kind.route, job.id);
        erased(kind, item, job);
      });
    }
  });
  update(kind, item, job, isNewest);
  return item;
}

/** @type {(kind: JobKind, job: api.Job, state: string) => void} */
function announce(kind, job, state) {
  find("#announcement", HTMLElement).textContent = `The ${kind.noun} of ${job.dataset}: ${state}.`;
}

/** @type {(kind: JobKind, item: HTMLElement, job: api.Job) => void} */
function erased(kind, item, job) {
  item.remove();
  sayIfEmpty(kind);
  announce(kind, job, "erased");
}

/** @type {(kind: JobKind, item: HTMLElement, job: api.Job, isNewest: boolean) => void} In place, so that the focus stays. */
function update(kind, item, job, isNewest) {
  const bar = find("progress", HTMLProgressElement, item);
  if (job.solvesDone > 0) {
    Object.assign(bar, { max: job.solvesTotal, value: job.solvesDone });
  }

  item.dataset.status = part(item, "status").textContent = job.status;
  part(item, "progress").textContent = job.findings?.length ? "" : describeProgress(job);
  part(item, "error").textContent = inPageWords(job.error ?? "");
  part(item, "answer").replaceChildren(...(kind.answer?.(job, isNewest) ?? []));
  part(item, "notes").replaceChildren(...job.notes.map((note) => make("li", {}, inPageWords(note))));
  part(item, "details").hidden = job.notes.length === 0;
  part(item, "outputs").replaceChildren(...links(kind, job));
  if (!isActive(job) && document.activeElement === part(item, "cancel")) {
    item.focus();
  }

  bar.hidden = part(item, "cancel").hidden = !isActive(job);
  if (isActive(job)) {
    setTimeout(() => void poll(kind, item, job), pollMilliseconds);
  }
}

/** @type {(kind: JobKind, item: HTMLElement, last: api.Job) => Promise<void>} */
async function poll(kind, item, last) {
  const job = await api
    .getJob(kind.route, last.id)
    .catch((/** @type {unknown} */ error) =>
      error instanceof Error && error.cause === 404 ? null : { ...last, error: `${explain(error)} This page keeps trying.` },
    );
  if (item.isConnected && !job) {
    erased(kind, item, last);
  } else if (item.isConnected && job) {
    update(kind, item, job, true);
    if (!isActive(job)) {
      announce(kind, job, job.status);
    }
  }
}

/** @type {(kind: JobKind, job: api.Job) => HTMLElement[]} */
function links({ route }, { id, outputs }) {
  const isReport = (/** @type {string} */ output) => output === "report.html";
  const href = (/** @type {string} */ output) => api.outputAddress(route, id, output);
  return [
    ...outputs
      .filter(isReport)
      .map((output) => make("a", { href: href(output), target: "_blank", className: "button primary" }, "Open the report")),
    ...outputs.map((output) => make("a", { href: href(output), download: output }, output)),
  ];
}
