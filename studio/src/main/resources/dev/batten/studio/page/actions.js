// What the user can do to the curves, whether by pointer, key or button.

import { framing, middle, pointAt, projection } from "./camera.js";
import { refreshShapes, shapeOf } from "./geometry.js";
import { tell } from "./messages.js";
import { handlesOf, sketch, startingValues, withHandleMoved, withoutHandle, withPoint } from "./recipes.js";
import { ask } from "./server.js";
import { commit, NONE, reshape, selectedCurve, set, sheetWith, state } from "./store.js";
import { brief } from "./words.js";

/** @import {Pixel} from "./camera.js" */
/** @import {Extension, Recipe, Sketch, Vector} from "./types.js" */

/** How far from the last point the keyboard puts a new one, in pixels. */
const STRIDE = 60;

/** @param {number} id of a curve, or NONE */
export function select(id) {
  set({ selected: id, point: NONE, drawing: false });
}

/** Makes the next click the first point of a new curve. */
export function startDrawing() {
  set({ selected: NONE, point: NONE, drawing: true });
}

/** Takes one step back: from drawing to the curve, and from the curve to nothing. */
export function letGo() {
  select(state.drawing || state.point !== NONE ? state.selected : NONE);
}

/**
 * @param {Recipe} recipe
 * @param {{point: number, drawing: boolean}} grip
 */
function addCurve(recipe, grip) {
  const { sheet } = state;
  const id = (sheet.curves.at(-1)?.id ?? -1) + 1;
  const curves = [...sheet.curves, { id, name: "", group: "", level: 0, recipe }];
  commit({ sheet: { ...sheet, curves }, selected: id, ...grip });
}

/** @param {Extension} type */
export async function addTyped(type) {
  addCurve({ form: "typed", type: type.name, values: startingValues(type) }, { point: NONE, drawing: false });
  await showEverything();
}

/**
 * Returns the selected recipe if it takes new points. One with its own knots gains points by knot insertion instead.
 * @returns {Sketch | undefined}
 */
export function growingSketch() {
  const recipe = selectedCurve()?.recipe;
  return recipe && recipe.form !== "typed" && !recipe.knots ? recipe : undefined;
}

/**
 * Adds a point to the selected sketch, or begins a curve with it.
 * @param {Pixel} pixel
 * @param {number} [index] its place among the points; otherwise it comes last, and drawing goes on from it
 */
export function addPoint(pixel, index) {
  const recipe = growingSketch();
  if (!recipe) {
    addCurve(sketch([pointAt(pixel, depthOfDrawing())]), { point: 0, drawing: true });
    return;
  }
  const point = index ?? recipe.points.length;
  const grown = withPoint(recipe, point, pointAt(pixel, recipe.points[point - 1]));
  commit({ sheet: sheetWith({ recipe: grown }), point, drawing: state.drawing || index === undefined });
}

/** A new curve starts in the plane of the first one, so that the two can meet. */
function depthOfDrawing() {
  const [first] = state.sheet.curves;
  return first && shapeOf(first).outline?.line[0];
}

/** Adds a point without the pointer: halfway to the next one, or a stride beyond the last. */
export function addNextPoint() {
  const points = growingSketch()?.points ?? [];
  const index = state.point === NONE ? points.length - 1 : state.point;
  const [here, next] = points.slice(index, index + 2).map(projection());
  if (next) {
    addPoint([(here[0] + next[0]) / 2, (here[1] + next[1]) / 2], index + 1);
  } else {
    addPoint(here ? [here[0] + STRIDE, here[1]] : middle());
  }
}

/** @returns {Vector | undefined} */
export function selectedPoint() {
  const curve = selectedCurve();
  return curve && handlesOf(curve.recipe)[state.point]?.at;
}

/**
 * @param {Vector} to
 * @param {unknown} [gesture]
 */
export function movePoint(to, gesture) {
  const curve = selectedCurve();
  if (curve) {
    reshape(withHandleMoved(curve.recipe, state.point, to), gesture);
  }
}

export function deletePoint() {
  const curve = selectedCurve();
  const recipe = curve && withoutHandle(curve.recipe, state.point);
  if (!recipe) {
    throw new Error("The curve cannot do without this point. Move it, or delete the curve.");
  }
  if (handlesOf(recipe).length === 0) {
    deleteCurve();
  } else {
    commit({ sheet: sheetWith({ recipe }), point: Math.max(0, state.point - 1) });
  }
}

export function deleteCurve() {
  const curves = state.sheet.curves.filter((curve) => curve.id !== state.selected);
  commit({ sheet: { ...state.sheet, curves }, selected: NONE, point: NONE, drawing: false });
}

/**
 * Has the kernel make a control polygon of the selected curve, and takes it unless the user has moved on meanwhile.
 * @param {string} question
 * @param {object} place
 * @returns {Promise<{knot: number, note?: string} | undefined>}
 */
async function takePolygon(question, place) {
  const curve = selectedCurve();
  const answer = curve && (await ask(question, { recipe: curve.recipe, ...place }));
  if (!curve || curve !== selectedCurve()) {
    return undefined;
  }
  const { scheme, options } = curve.recipe.form === "typed" ? sketch([]) : curve.recipe;
  const recipe = sketch([], { scheme, options, ...answer.polygon });
  commit({ sheet: sheetWith({ recipe }), point: NONE, drawing: false });
  return answer;
}

/** @param {{at: number} | {near: Vector}} place a parameter, or a point by the curve */
export async function insertKnot(place) {
  const answer = await takePolygon("insert-knot", place);
  if (answer) {
    tell(`Inserted a knot at u = ${brief(answer.knot, 4)}. The shape is the same, with one more control point.`);
  }
}

export async function editControlPoints() {
  const answer = await takePolygon("control-polygon", {});
  if (answer?.note) {
    tell(answer.note);
  }
}

export async function showEverything() {
  await refreshShapes();
  const corners = (/** @type {Recipe} */ recipe) => (recipe.form === "typed" ? [] : recipe.points);
  const points = state.sheet.curves.flatMap((curve) =>
    corners(curve.recipe).concat(shapeOf(curve).outline?.line ?? []),
  );
  set({ camera: framing(points, state.camera.view) });
}
