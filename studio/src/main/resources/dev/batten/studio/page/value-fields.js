// A field for each parameter that a curve type or a scheme describes.

import { make, show } from "./dom.js";
import { numberIn } from "./words.js";

/** @import {Extension, Parameter, Values} from "./types.js" */

/** A longer list is edited on the board, not as text. */
const LONGEST_LIST = 200;

/** @type {Record<string, string>} */
const PLACEHOLDERS = { VECTOR: "x y z", NUMBERS: "1 2 3", POINTS: "x y z; x y z" };

/**
 * @param {any} value
 * @returns {string}
 */
function textOf(value) {
  return Array.isArray(value) ? value.map(textOf).join(Array.isArray(value[0]) ? "; " : " ") : String(value ?? "");
}

/**
 * Reads what was typed. A bare comma does not part numbers, since it may have been meant as a decimal comma.
 * @param {string} text
 * @param {Parameter} parameter
 */
function valueIn(text, { name, kind }) {
  const numbers = (/** @type {string} */ words) =>
    words
      .trim()
      .split(/,?\s+/)
      .map((word) => numberIn(word, `Each part of ${name}`));
  const vector = (/** @type {string} */ words) => {
    const parts = numbers(words);
    if (parts.length < 2 || parts.length > 3) {
      throw new Error(`In ${name}, “${words.trim()}” must be two or three numbers with spaces between them.`);
    }
    return parts;
  };
  switch (kind) {
    case "TEXT":
      return text;
    case "VECTOR":
      return vector(text);
    case "NUMBERS":
      return numbers(text);
    case "POINTS":
      return text
        .split(";")
        .filter((words) => words.trim())
        .map(vector);
    default:
      return numberIn(text, `The value of ${name}`);
  }
}

/**
 * Shows the fields in a container. An emptied field leaves its value out.
 * @param {HTMLElement} container
 * @param {Extension | undefined} extension
 * @param {Values} values
 * @param {(values: Values) => void} onChange
 */
export function showValueFields(container, extension, values, onChange) {
  const parameters = extension?.parameters ?? [];
  if (container.dataset.extension !== extension?.name) {
    container.dataset.extension = extension?.name;
    container.replaceChildren(...parameters.map(field));
  }
  container.querySelectorAll("input").forEach((box, i) => {
    const { name } = parameters[i];
    box.disabled = Array.isArray(values[name]) && values[name].length > LONGEST_LIST;
    show(box, box.disabled ? `${values[name].length} values` : textOf(values[name]));
    box.onchange = () =>
      onChange({ ...values, [name]: box.value.trim() ? valueIn(box.value, parameters[i]) : undefined });
  });
}

/** @param {Parameter} parameter */
function field({ name, kind, description, required }) {
  const placeholder = required ? (PLACEHOLDERS[kind] ?? "") : "optional";
  return make("label", { title: description }, name, make("input", { type: "text", name, placeholder }));
}
