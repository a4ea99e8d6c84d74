// Numbers and names as the user reads and types them.

/** @import {Curve} from "./types.js" */

/**
 * @param {number} value
 * @param {number} [digits] the most that are shown
 */
export function brief(value, digits = 6) {
  return String(Number(value.toPrecision(digits)));
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}

/** @param {Curve} curve */
export function labelOf(curve) {
  return curve.name || `curve ${curve.id + 1}`;
}

/**
 * Reads what was typed for a number, and throws a sentence if it is none.
 * @param {string} text
 * @param {string} subject such as "The weight"
 */
export function numberIn(text, subject) {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!Number.isFinite(value)) {
    throw new Error(`${subject} must be a number such as 1.5, and “${text}” is not.`);
  }
  return value;
}
