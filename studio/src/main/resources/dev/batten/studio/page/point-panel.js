// The coordinates and the weight of the selected point.

import { deletePoint, movePoint, selectedPoint } from "./actions.js";
import { button, input, part, show } from "./dom.js";
import { handlesOf } from "./recipes.js";
import { reshape, selectedCurve, state } from "./store.js";
import { brief, numberIn } from "./words.js";

const coordinates = ["x", "y", "z"].map(input);

/** It holds the weight's logarithm, since halving a weight does as much as doubling it. */
const slider = input("weight-slider");
let slide = {};

coordinates.forEach((field, axis) => {
  field.onchange = () => {
    const point = selectedPoint();
    if (point) {
      movePoint(point.with(axis, numberIn(field.value, `The ${field.id} coordinate`)));
    }
  };
});

input("weight").onchange = () => weigh(numberIn(input("weight").value, "The weight"));
slider.oninput = () => weigh(Number(brief(10 ** slider.valueAsNumber, 3)), slide);
slider.onchange = () => {
  slide = {};
};
button("delete-point").onclick = deletePoint;

/**
 * @param {number} weight
 * @param {unknown} [gesture]
 */
function weigh(weight, gesture) {
  const recipe = selectedCurve()?.recipe;
  if (weight < 0) {
    throw new Error(`A weight must be zero or positive, and ${weight} is not.`);
  }
  if (recipe?.form === "polygon") {
    reshape({ ...recipe, weights: recipe.weights.with(state.point, weight) }, gesture);
  }
}

export function showPointPanel() {
  const recipe = selectedCurve()?.recipe;
  const handles = recipe ? handlesOf(recipe) : [];
  const handle = handles[state.point];
  part("point").hidden = !handle;
  if (!recipe || !handle) {
    return;
  }
  const single = handle.index === undefined ? handle.key : undefined;
  const noun = recipe.form === "polygon" ? "Control point" : "Point";
  part("point-title").textContent = single ?? `${noun} ${state.point + 1} of ${handles.length}`;
  button("delete-point").hidden = single !== undefined;
  coordinates.forEach((field, axis) => {
    show(field, handle.at[axis]);
  });
  part("weighting").hidden = recipe.form !== "polygon";
  part("weightless").hidden = recipe.form !== "through";
  if (recipe.form === "polygon") {
    const weight = recipe.weights[state.point];
    show(input("weight"), weight);
    slider.valueAsNumber = Math.max(Number(slider.min), Math.log10(weight));
    slider.ariaValueText = String(weight);
  }
}
