// What the kernel says of the curves, asked for again as they change. An old answer stays until the new one is here.

import { isInSight, projection } from "./camera.js";
import { isUnfinished } from "./recipes.js";
import { ask, oneAtATime } from "./server.js";
import { selectedCurve, state } from "./store.js";

/** @import {Curve, Detail, Mark, Recipe, Shape, Sheet} from "./types.js" */

/** An answer is fine enough to look smooth until the zoom has grown by this much. */
const ZOOM_SLACK = 2;

/** @type {Map<number, Shape & {recipe: Recipe, scale: number}>} by the curve's id */
const shapes = new Map();
let stamp = 0;

/** @type {{id: number, recipe: Recipe, scale: number, detail?: Detail} | undefined} */
let inspected;

/** @type {{sheet?: Sheet, marks: Mark[], problem?: string}} */
let meetings = { marks: [] };

/** Fires "change" when an answer has come. */
export const answers = new EventTarget();

/**
 * @param {Curve} curve
 * @returns {Shape}
 */
export function shapeOf(curve) {
  return (stamp === state.sheet.stamp && !isUnfinished(curve.recipe) && shapes.get(curve.id)) || {};
}

/** @returns {Detail | undefined} */
export function selectedDetail() {
  const curve = selectedCurve();
  return curve && shapeOf(curve).outline && inspected?.id === curve.id ? inspected.detail : undefined;
}

/** @returns {{marks: Mark[], problem?: string}} */
export function intersections() {
  return state.layers.intersections && meetings.sheet?.stamp === state.sheet.stamp ? meetings : { marks: [] };
}

function staleCurves() {
  const project = projection();
  return state.sheet.curves.filter(({ id, recipe }) => {
    const known = shapes.get(id);
    if (known?.recipe !== recipe) {
      return !isUnfinished(recipe);
    }
    const coarse = state.camera.scale > known.scale * ZOOM_SLACK;
    return coarse && known.outline && isInSight(project(known.outline.centre), known.outline.radius);
  });
}

/**
 * The comb's teeth are spaced for one zoom, so a zoom either way asks for them again.
 * @param {Curve} curve
 */
function isInspected({ id, recipe }) {
  const zoomed = state.camera.scale / (inspected?.scale ?? 0);
  return inspected?.id === id && inspected.recipe === recipe && Math.max(zoomed, 1 / zoomed) <= ZOOM_SLACK;
}

export const refreshShapes = oneAtATime(async () => {
  if (stamp !== state.sheet.stamp) {
    stamp = state.sheet.stamp;
    shapes.clear();
    inspected = undefined;
  }
  const stale = staleCurves();
  const selected = selectedCurve();
  const inspect = selected && !isUnfinished(selected.recipe) && !isInspected(selected);
  if (stale.length === 0 && !inspect) {
    return;
  }
  const { scale } = state.camera;
  /** @type {{shapes: Shape[], detail?: Detail}} */
  const answer = await ask("shapes", {
    recipes: stale.map((curve) => curve.recipe),
    pixel: 1 / scale,
    inspect: inspect ? selected.recipe : undefined,
  });
  stale.forEach(({ id, recipe }, i) => {
    shapes.set(id, { ...answer.shapes[i], recipe, scale });
  });
  if (inspect) {
    inspected = { id: selected.id, recipe: selected.recipe, scale, detail: answer.detail };
  }
  answers.dispatchEvent(new Event("change"));
});

/** Apart from the shapes, so that a slow search among many curves never holds up a drag. */
export const refreshIntersections = oneAtATime(async () => {
  const { sheet, layers } = state;
  if (layers.intersections && meetings.sheet !== sheet) {
    const recipes = sheet.curves.map((curve) => curve.recipe).filter((recipe) => !isUnfinished(recipe));
    const answer = await ask("intersections", { recipes }).catch((error) => ({ marks: [], problem: error.message }));
    meetings = { sheet, ...answer };
    answers.dispatchEvent(new Event("change"));
  }
});
