// The settings of the selected curve.

import { deleteCurve, editControlPoints, insertKnot } from "./actions.js";
import { colourOf } from "./colours.js";
import { button, input, make, menu, part, show } from "./dom.js";
import { selectedDetail, shapeOf } from "./geometry.js";
import { handlesOf, isUnfinished, sketch, startingValues, typeOf, withSettings } from "./recipes.js";
import { catalogue } from "./server.js";
import { commit, reshape, selectedCurve, sheetWith, state } from "./store.js";
import { showValueFields } from "./value-fields.js";
import { brief, counted, labelOf, numberIn } from "./words.js";

/** @import {Detail, Recipe, Sketch, Typed} from "./types.js" */

const schemeMenu = menu("scheme");
const schemeNamed = (/** @type {string} */ name) => catalogue.schemes.find((scheme) => scheme.name === name);

/** @param {Partial<Sketch>} settings */
function change(settings) {
  const recipe = selectedCurve()?.recipe;
  if (recipe && recipe.form !== "typed") {
    reshape(withSettings(recipe, settings));
  }
}

schemeMenu.append(
  make("option", { value: "", hidden: true }, "its own knots"),
  ...catalogue.schemes.map(({ name, description }) => make("option", { title: description }, name)),
);
schemeMenu.onchange = () => {
  const scheme = catalogue.schemes[schemeMenu.selectedIndex - 1];
  change({ scheme: scheme.name, options: startingValues(scheme) });
};

input("name").onchange = () => commit({ sheet: sheetWith({ name: input("name").value }) });
input("colour").oninput = () =>
  commit({ sheet: sheetWith({ colour: input("colour").value }) }, `colour ${state.selected}`);
input("through").onchange = () => change({ form: "through" });
input("polygon").onchange = () => change({ form: "polygon" });
input("degree").onchange = () => change({ degree: numberIn(input("degree").value, "The degree") });
menu("clamping").onchange = () => change({ clamping: menu("clamping").value });
input("closed").onchange = () => change({ closed: input("closed").checked });
button("delete-curve").onclick = deleteCurve;
button("to-polygon").onclick = editControlPoints;

part("knot-form").onsubmit = async (event) => {
  event.preventDefault();
  const at = numberIn(input("knot").value, "The knot");
  input("knot").value = "";
  await insertKnot({ at });
};

export function showInspector() {
  const curve = selectedCurve();
  part("inspector").hidden = !curve;
  if (!curve) {
    return;
  }
  const { recipe } = curve;
  const { problem } = shapeOf(curve);
  const detail = selectedDetail();
  show(input("name"), curve.name);
  input("name").placeholder = labelOf(curve);
  show(input("colour"), curve.colour ?? colourOf(curve));
  part("problem").hidden = !problem;
  if (part("problem").textContent !== (problem ?? "")) {
    part("problem").textContent = problem ?? ""; // Only on a change, since a screen reader speaks it each time.
  }
  part("sketch").hidden = recipe.form === "typed";
  part("typed").hidden = recipe.form !== "typed";
  if (recipe.form === "typed") {
    showTyped(recipe);
  } else {
    showSketch(recipe);
  }
  input("knot").placeholder = detail?.nurbs ? detail.domain.map((end) => brief(end, 3)).join(" to ") : "";
  part("knot-row").hidden = recipe.form === "typed";
  button("insert-knot").disabled = isUnfinished(recipe);
  button("to-polygon").disabled = isUnfinished(recipe);
  button("to-polygon").hidden = recipe.form === "polygon";
  part("facts").textContent = detail ? facts(recipe, detail) : "";
}

/** @param {Sketch} recipe */
function showSketch(recipe) {
  input(recipe.form).checked = true;
  show(input("degree"), recipe.degree);
  schemeMenu.value = recipe.knots ? "" : recipe.scheme;
  const scheme = recipe.knots ? undefined : schemeNamed(recipe.scheme);
  showValueFields(part("scheme-options"), scheme, recipe.options, (options) => change({ options }));
  const free = recipe.form === "polygon" && !recipe.closed;
  Object.assign(menu("clamping"), {
    value: recipe.form === "through" ? "BOTH" : free || recipe.knots ? recipe.clamping : "NONE",
    disabled: !free,
    title: free ? "" : "Only an open control polygon has a choice",
  });
  input("closed").checked = recipe.closed;
}

/** @param {Typed} recipe */
function showTyped(recipe) {
  const type = typeOf(recipe);
  part("type-description").textContent = `${type.name}: ${type.description}`;
  showValueFields(part("type-values"), type, recipe.values, (values) => reshape({ ...recipe, values }));
  const points = handlesOf(recipe).flatMap(({ at, index }) => (index === undefined ? [] : [at]));
  button("run-through").hidden = points.length < 2;
  button("run-through").onclick = () => reshape(sketch(points));
}

/**
 * @param {Recipe} recipe
 * @param {Detail} detail
 */
function facts(recipe, { nurbs, length }) {
  const measured = `Length ${brief(length)} ${state.sheet.unit}.`;
  if (!nurbs || recipe.form === "typed") {
    return measured;
  }
  const lowered = nurbs.degree < recipe.degree ? ", lowered to suit so few points" : "";
  const size = `${counted(nurbs.controlPoints.length, "control point")}, ${counted(nurbs.knots.length - 1, "span")}`;
  return `Degree ${nurbs.degree}${lowered}; ${size}.\n${measured}`;
}
