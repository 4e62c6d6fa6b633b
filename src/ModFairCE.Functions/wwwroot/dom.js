import { inPageWords } from "./words.js";

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} within
 */
export function find(selector, kind, within = document) {
  const found = within.querySelector(selector);
  if (found instanceof kind) {
    return found;
  }

  throw new Error(`The page has no ${selector}.`);
}

/**
 * Makes an element. Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {unknown} error */
export const explain = (error) => inPageWords(error instanceof Error ? error.message : String(error));

/**
 * Runs an action, and says in words why it failed if it did.
 * @param {HTMLElement} alert
 * @param {() => Promise<unknown>} action
 */
export function attempt(alert, action) {
  alert.textContent = "";
  action().catch((/** @type {unknown} */ error) => {
    alert.textContent = explain(error);
  });
}

/** @param {number} value */
export const whole = (value) => value.toLocaleString("en-GB");

/** @type {(value: number, thing: string) => string} */
export const count = (value, thing) => `${whole(value)} ${thing}${value === 1 ? "" : "s"}`;
