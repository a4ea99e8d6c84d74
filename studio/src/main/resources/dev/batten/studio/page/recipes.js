// Makes recipes, and changed copies of them.

import { catalogue } from "./server.js";

/** @import {Extension, Recipe, Sketch, Typed, Values, Vector} from "./types.js" */

/**
 * A point that can be dragged.
 * @typedef {object} Handle
 * @property {Vector} at
 * @property {string} [key] the value of a typed curve that holds it
 * @property {number} [index] its place in that value, if that is a list
 */

/** A type does not say which of its vectors are places, so those named as directions get no handle. */
const DIRECTION = /axis|direction|normal|tangent|heading/i;

/** What a required value starts as, where its plugin gives no example. */
const BLANK = /** @type {Values} */ ({ NUMBER: 1, INTEGER: 1, TEXT: "", VECTOR: [0, 0, 0], NUMBERS: [], POINTS: [] });

/**
 * @param {Vector[]} points
 * @param {Partial<Sketch>} [settings]
 * @returns {Sketch}
 */
export function sketch(points, settings) {
  const weights = points.map(() => 1);
  const usual = { degree: 3, scheme: "centripetal", options: {}, clamping: "BOTH", closed: false };
  return { form: "through", points, weights, ...usual, ...settings };
}

/**
 * @param {Extension} extension
 * @returns {Values}
 */
export function startingValues(extension) {
  const given = extension.parameters.filter((parameter) => parameter.required || parameter.example !== undefined);
  return Object.fromEntries(given.map(({ name, kind, example }) => [name, example ?? BLANK[kind]]));
}

/** @param {Typed} recipe */
export function typeOf(recipe) {
  const missing = { name: recipe.type, description: "a type that is not installed", parameters: [] };
  return catalogue.types.find((type) => type.name === recipe.type) ?? missing;
}

/** @param {Recipe} recipe */
export function isUnfinished(recipe) {
  return recipe.form !== "typed" && recipe.points.length < 2;
}

/**
 * @param {Recipe} recipe
 * @returns {Handle[]}
 */
export function handlesOf(recipe) {
  if (recipe.form !== "typed") {
    return recipe.points.map((at) => ({ at }));
  }
  const inSpace = (/** @type {Vector} */ [x, y, z = 0]) => [x, y, z];
  return typeOf(recipe).parameters.flatMap(({ name: key, kind }) => {
    const value = recipe.values[key];
    if (value && kind === "POINTS") {
      return value.map((/** @type {Vector} */ at, /** @type {number} */ index) => ({ at: inSpace(at), key, index }));
    }
    return value && kind === "VECTOR" && !DIRECTION.test(key) ? [{ at: inSpace(value), key }] : [];
  });
}

/**
 * @param {Recipe} recipe
 * @param {number} handle
 * @param {Vector} to
 * @returns {Recipe}
 */
export function withHandleMoved(recipe, handle, to) {
  if (recipe.form !== "typed") {
    return { ...recipe, points: recipe.points.with(handle, to) };
  }
  const { key = "", index } = handlesOf(recipe)[handle];
  const value = index === undefined ? to : recipe.values[key].with(index, to);
  return { ...recipe, values: { ...recipe.values, [key]: value } };
}

/**
 * Returns nothing for a handle that the curve cannot do without, such as a centre.
 * @param {Recipe} recipe
 * @param {number} handle
 * @returns {Recipe | undefined}
 */
export function withoutHandle(recipe, handle) {
  if (recipe.form !== "typed") {
    const points = recipe.points.toSpliced(handle, 1);
    return withSettings(recipe, { points, weights: recipe.weights.toSpliced(handle, 1) });
  }
  const { key = "", index } = handlesOf(recipe)[handle];
  return index === undefined
    ? undefined
    : { ...recipe, values: { ...recipe.values, [key]: recipe.values[key].toSpliced(index, 1) } };
}

/**
 * @param {Sketch} recipe
 * @param {number} index
 * @param {Vector} point
 */
export function withPoint(recipe, index, point) {
  const points = recipe.points.toSpliced(index, 0, point);
  return withSettings(recipe, { points, weights: recipe.weights.toSpliced(index, 0, 1) });
}

/**
 * Changes something that a polygon's own knots would no longer suit, so its scheme makes them from now on.
 * @param {Sketch} recipe
 * @param {Partial<Sketch>} settings
 * @returns {Sketch}
 */
export function withSettings(recipe, settings) {
  return { ...recipe, ...settings, knots: undefined };
}
