// The user's own clustering: a file of the dataset, or an attribute of the vertices.
import { count, find, make } from "./dom.js";

const choice = find("#clusters", HTMLSelectElement);
const column = find("#clusters-by", HTMLInputElement);
const [ofFile, ofAttribute] = ["file:", "attribute:"];

/** @param {string} prefix */
const chosen = (prefix) => (choice.value.startsWith(prefix) ? choice.value.slice(prefix.length) : undefined);

export function chosenClustering() {
  const clusters = chosen(ofFile);
  return { clusters, clustersBy: clusters ? column.value.trim() || undefined : chosen(ofAttribute) };
}

/**
 * @param {string[]} files
 * @param {import("./api.js").Attribute[]} attributes
 * @param {string} [file] One to choose. Otherwise the choice stays, if it is still there.
 */
export function offerClusterings(files, attributes, file) {
  const value = file ? ofFile + file : choice.value;
  /** @type {(key: string, text: string) => HTMLElement} */
  const option = (key, text) => make("option", { value: key, selected: key === value }, text);
  choice.replaceChildren(
    option("", "None: find the cheapest"),
    ...attributes.map(({ name, distinctValues }) =>
      option(ofAttribute + name, `The attribute ${name} (${count(distinctValues, "cluster")})`),
    ),
    ...(files.length > 1 ? files : []).map((name) => option(ofFile + name, `The file ${name}`)),
  );
  find("#clusters-column", HTMLElement).hidden = !chosen(ofFile);
}
