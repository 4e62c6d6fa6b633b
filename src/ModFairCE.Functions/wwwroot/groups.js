// The attributes with their values, and the choice of groups among them.
import { count, find, make, whole } from "./dom.js";

/** @typedef {import("./api.js").GraphView} GraphView */

const mostGroupsNamed = 6;
const groupBy = find("#group-by", HTMLSelectElement);
const groups = find("#groups", HTMLElement);

/** Ticks that are as they were offered ask for nothing. */
export function chosenGroups() {
  const boxes = [...groups.querySelectorAll("input")];
  const compare = boxes.filter((box) => box.checked).map((box) => box.value);
  const isAsOffered = boxes.every((box) => box.checked === box.defaultChecked);
  if (!isAsOffered && compare.length < 2) {
    throw new Error("Tick two or more groups to compare.");
  }

  return { groupBy: groupBy.value || undefined, compare: isAsOffered ? [] : compare };
}

/** @type {(some: import("./api.js").Group[], all?: number) => string} */
export function listGroups(some, all = some.length) {
  const named = some.slice(0, mostGroupsNamed).map(({ name, size }) => `${name} (${whole(size)})`);
  return named.join(", ") + (all > named.length ? ` and ${whole(all - named.length)} more` : "");
}

/** @param {GraphView[]} graphs Those that look like groupings come first. */
export const attributesOf = (graphs) =>
  [...new Map(graphs.flatMap((graph) => graph.attributes).map((one) => [one.name, one])).values()].toSorted(
    (a, b) => Number(b.isPlausible) - Number(a.isPlausible),
  );

/** @param {GraphView[]} graphs The choice stays, if it is still there. */
export function offerAttributes(graphs) {
  const [attributes, kept] = [attributesOf(graphs), groupBy.value];
  const suggested = kept ? [] : [...new Set(graphs.map((graph) => graph.groupBy))].filter((name) => name !== null);
  const prompt = attributes.length > 0 ? "Choose an attribute…" : "No attributes: add a table of groups";
  groupBy.replaceChildren(
    make("option", { value: "" }, suggested.length > 0 ? `As the files suggest: ${suggested.join(", ")}` : prompt),
    ...attributes.map(({ name, distinctValues }) =>
      make("option", { value: name, selected: name === kept }, `${name} (${count(distinctValues, "value")})`),
    ),
  );
  find("#attributes", HTMLElement).replaceChildren(
    ...attributes.flatMap(({ name, groups, distinctValues, isPlausible }) => [
      make("dt", {}, name),
      make("dd", {}, isPlausible && graphs.length === 1 ? listGroups(groups, distinctValues) : examples(groups)),
    ]),
  );
}

/** @param {import("./api.js").Group[]} some */
const examples = (some) => [...some.slice(0, 3).map(({ name }) => name), ...(some.length > 3 ? ["…"] : [])].join(", ");

/** @param {GraphView[]} graphs A value that was taken to mean "missing" is offered without a tick. */
export function offerGroups(graphs) {
  const ticked = new Set(graphs.flatMap((graph) => graph.groups.map(({ name }) => name)));
  const values = graphs.flatMap((graph) => graph.attributes.find(({ name }) => name === graph.groupBy)?.groups ?? []);
  const names = [...new Set([...ticked, ...values.map(({ name }) => name)])];
  groups.replaceChildren(
    ...names.map((name) =>
      make(
        "label",
        { className: "choice" },
        make("input", { type: "checkbox", value: name, defaultChecked: ticked.has(name) }),
        name,
      ),
    ),
  );
  find("#compare", HTMLElement).hidden = names.length === 0;
}
