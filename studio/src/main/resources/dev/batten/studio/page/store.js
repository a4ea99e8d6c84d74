// The state of the page, and its history.

import { catalogue } from "./server.js";

/** @import {Camera, Curve, Recipe, Sheet} from "./types.js" */

/**
 * @typedef {object} State
 * @property {Sheet} sheet
 * @property {number} selected the id of a curve, or NONE
 * @property {number} point the number of one of its handles, or NONE
 * @property {boolean} drawing whether a click adds a point even on top of another curve
 * @property {Camera} camera
 * @property {Record<string, boolean>} layers
 */

/** @typedef {{state: State, past: State[], future: State[]}} Work */

export const NONE = -1;

/** More steps than anyone undoes; the states share all that a step leaves alone. */
const HISTORY = 200;

/** @type {State} */
export let state = {
  sheet: { name: "drawing", unit: "mm", stamp: 0, curves: [] },
  selected: NONE,
  point: NONE,
  drawing: false,
  camera: { view: catalogue.views[0], x: 0, y: 0, scale: 40 },
  layers: { polygon: false, knots: true, comb: true, intersections: true, basis: true },
};

/** @type {State[]} */
let past = [];
/** @type {State[]} */
let future = [];
/** @type {unknown} */
let lastGesture;
/** @type {((before: State) => void)[]} */
const listeners = [];

/** @param {(before: State) => void} listener called after each change */
export function subscribe(listener) {
  listeners.push(listener);
}

/**
 * Makes a change that is no step in the history, such as a selection or a zoom.
 * @param {Partial<State>} change
 */
export function set(change) {
  const before = state;
  state = { ...state, ...change };
  for (const listener of listeners) {
    listener(before);
  }
}

/**
 * Makes a change that can be undone.
 * @param {Partial<State>} change
 * @param {unknown} [gesture] changes in a row with the same gesture, such as one drag, are undone together
 */
export function commit(change, gesture) {
  if (gesture === undefined || gesture !== lastGesture) {
    past = [...past.slice(1 - HISTORY), state];
  }
  lastGesture = gesture;
  future = [];
  set(change);
}

/** @returns {Curve | undefined} */
export function selectedCurve() {
  return state.sheet.curves.find((curve) => curve.id === state.selected);
}

/**
 * Returns the sheet with parts of the selected curve changed.
 * @param {Partial<Curve>} change
 * @returns {Sheet}
 */
export function sheetWith(change) {
  const curves = state.sheet.curves.map((curve) => (curve.id === state.selected ? { ...curve, ...change } : curve));
  return { ...state.sheet, curves };
}

/**
 * Gives the selected curve another recipe.
 * @param {Recipe} recipe
 * @param {unknown} [gesture]
 */
export function reshape(recipe, gesture) {
  commit({ sheet: sheetWith({ recipe }) }, gesture);
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/**
 * @param {State[]} from
 * @param {State[]} to
 */
function travel(from, to) {
  const target = from.pop();
  if (target) {
    to.push(state);
    lastGesture = undefined;
    // The camera stays where the user put it, unless the step leads to another drawing.
    set(target.sheet.stamp === state.sheet.stamp ? { ...target, camera: state.camera, layers: state.layers } : target);
  }
}

/** @returns {Work} */
export function work() {
  return { state, past, future };
}

/** @param {Work} saved */
export function resume(saved) {
  past = saved.past;
  future = saved.future;
  set(saved.state);
}
