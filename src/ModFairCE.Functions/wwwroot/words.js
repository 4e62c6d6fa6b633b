// The app's messages name the tool's flags and a request's fields. On this page those are controls.

/** @param {Element} control */
export function labelOf(control) {
  const caption = control.querySelector("legend") ?? control.closest("label");
  const texts = [...(caption?.childNodes ?? [])].filter((node) => node instanceof Text);
  return `“${texts.map((text) => text.data.trim()).join("")}”`;
}

/** @param {string} field Both forms have some fields, and the one that is shown is meant. */
const controlOf = (field) =>
  [...document.querySelectorAll(`[name=${field}], [data-field=${field}]`)].find((one) => !one.closest("[data-mode][hidden]"));

/** @param {string} flag */
const fieldOf = (flag) => flag.replace(/-(\w)/g, (_, /** @type {string} */ letter) => letter.toUpperCase());

/** A flag, with the verb before it and the value after it, if it has them. */
const flagged = /([Gg]ive )?(?<![\w'-])--([a-z][a-z-]*)(?: (yes|no|drop|utf-16|[a-z]+-(?:list|market)|\d[\d,]*\d)\b)?/g;

/** @param {string} message */
export const inPageWords = (message) =>
  message
    .replace(/([Gg]ive) it to --groups/g, "$1 it as the table of groups")
    .replace(/ with --groups\b(?!-)/g, " in step 1")
    .replace(/(?:--groups file|--groups\b(?!-))/g, "table of groups")
    .replace(flagged, nameFlag)
    .replace(/ \('timeLimitSeconds'\)/g, "")
    .replace(/(?<=^|Each of |needs )'([a-zA-Z]+)'/g, (text, /** @type {string} */ field) => {
      const control = controlOf(field);
      return control ? labelOf(control) : text;
    });

/** @type {(text: string, give: string | undefined, flag: string, value: string | undefined) => string} */
function nameFlag(text, give, flag, value) {
  const control = controlOf(fieldOf(flag));
  if (!control) {
    return text.replace("--", "the command line’s --");
  }

  const isBox = control.matches("[type=checkbox]");
  const verb = give
    ? `${isBox ? "tick" : "set"} `.replace(/^./, (first) => (give.startsWith("G") ? first.toUpperCase() : first))
    : "";
  return verb + labelOf(control) + (value && !isBox ? ` ${give ? "to" : "set to"} ${value}` : "");
}
