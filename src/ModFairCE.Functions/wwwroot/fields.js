// Turns what is typed into the fields of a request. A control's data-kind says what it holds.
import { labelOf } from "./words.js";

/** @typedef {import("./api.js").Value} Value */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/** @type {(within: ParentNode) => import("./api.js").Fields} Those that are filled in or ticked. */
export function readFields(within) {
  const controls = /** @type {NodeListOf<Control>} */ (within.querySelectorAll("[name]"));
  const isSet = (/** @type {Control} */ control) =>
    control instanceof HTMLSelectElement ? control.value : control.type === "checkbox" ? control.checked : control.value.trim();
  return Object.fromEntries([...controls].filter(isSet).map((control) => [control.name, valueOf(control)]));
}

/** @type {(control: Control) => Value | Value[]} */
function valueOf(control) {
  const text = control.value.trim();
  switch (control.dataset.kind) {
    case "truth":
      return text === "true";
    case "names":
      return text.split(/\s*[,;]\s*/).filter(Boolean);
    case "exact":
      return decimal(text, control);
    case "number":
      return toNumber(decimal(text, control));
    case "counts":
      return words(text).flatMap((word) => pieces(word, control).map(toNumber));
    case "shares":
      return words(text).flatMap((word) => shares(word, word === text, control));
    default:
      return control instanceof HTMLSelectElement ? control.value : text;
  }
}

/** @param {string} text What is no number stays text, so that the app says what is wrong. */
const toNumber = (text) => (Number.isFinite(Number(text)) ? Number(text) : text);

/** @param {string} text A comma before a space separates for certain. */
const words = (text) => text.split(/,?[\s;]+|,$/).filter(Boolean);

/** @type {(text: string, control: Control) => Error} */
const ambiguous = (text, control) =>
  new Error(
    `${labelOf(control)}: '${text}' can be read in two ways. Write decimals with a point, thousands without a separator, ` +
      "and a space between two numbers.",
  );

/** @type {(text: string, control: Control) => string} One number, which may have a decimal comma. */
function decimal(text, control) {
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw ambiguous(text, control);
  }

  return text.replace(/^(-?\d*),(\d+)$/, "$1.$2");
}

/** @type {(word: string, control: Control) => string[]} A comma before 0 and a digit is within a number. */
function pieces(word, control) {
  if (/,0\d/.test(word)) {
    throw ambiguous(word, control);
  }

  return word.split(",").filter(Boolean);
}

/** @type {(word: string, isAlone: boolean, control: Control) => string[]} Numbers from 0 to 1, exactly as typed. */
function shares(word, isAlone, control) {
  if (isAlone && word === "0,1") {
    throw ambiguous(word, control);
  }

  return /^0,\d+$/.test(word) ? [decimal(word, control)] : pieces(word, control);
}
