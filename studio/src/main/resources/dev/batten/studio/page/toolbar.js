// The controls and captions around the board.

import { growingSketch, showEverything } from "./actions.js";
import { ZOOM_STEP, zoom } from "./camera.js";
import { button, make, menu, part } from "./dom.js";
import { intersections } from "./geometry.js";
import { catalogue } from "./server.js";
import { commit, redo, selectedCurve, set, state, undo, work } from "./store.js";
import { counted } from "./words.js";

const layerBoxes = [...part("layers").querySelectorAll("input")];
const viewMenu = menu("view");
const unitMenu = menu("unit");

/** The standard views, and the plane of any opened drawing that lies in none of them. */
const views = new Map(catalogue.views.map((view) => [view.name, view]));

button("undo").onclick = undo;
button("redo").onclick = redo;
button("zoom-in").onclick = () => zoom(ZOOM_STEP);
button("zoom-out").onclick = () => zoom(1 / ZOOM_STEP);
button("fit").onclick = showEverything;

for (const box of layerBoxes) {
  box.onchange = () => set({ layers: { ...state.layers, [box.name]: box.checked } });
}

unitMenu.append(...catalogue.units.map((unit) => new Option(unit)));
unitMenu.onchange = () => commit({ sheet: { ...state.sheet, unit: unitMenu.value } });

viewMenu.onchange = async () => {
  set({ camera: { ...state.camera, view: views.get(viewMenu.value) ?? state.camera.view } });
  await showEverything();
};

export function showToolbar() {
  const { sheet, camera, layers } = state;
  document.title = `${sheet.name} · Batten studio`;
  part("sheet-name").textContent = sheet.name;
  unitMenu.value = sheet.unit;
  button("undo").disabled = work().past.length === 0;
  button("redo").disabled = work().future.length === 0;
  for (const box of layerBoxes) {
    // The handles of a control polygon are that polygon, so it cannot be hidden.
    box.disabled = box.name === "polygon" && selectedCurve()?.recipe.form === "polygon";
    box.checked = layers[box.name] || box.disabled;
  }
  views.set(camera.view.name, camera.view);
  if (viewMenu.length !== views.size) {
    viewMenu.replaceChildren(...[...views.keys()].map((name) => new Option(name)));
  }
  viewMenu.value = camera.view.name;
  part("hint").textContent = hint();
  showTally();
}

function hint() {
  const recipe = selectedCurve()?.recipe;
  if (state.drawing) {
    return recipe ? "Click to add the next point. Esc finishes the curve." : "Click the first point of the new curve.";
  }
  if (growingSketch()) {
    return "Drag a point, or right-click to delete it. Click the curve to add one there, or the paper to add one at the end.";
  }
  if (recipe?.form === "polygon") {
    return "Drag a control point. Click the curve to insert a knot there, or the paper to start a new curve.";
  }
  return "Click a curve to select it, or the paper to start a new one. Drag to pan, and scroll to zoom.";
}

/** The count of each kind of intersection, which is also the key to their marks. */
function showTally() {
  const { marks, problem } = intersections();
  const kinds = Object.entries({ crossing: "crossings", tangency: "tangencies", overlap: "overlaps" });
  const counts = kinds.flatMap(([kind, plural]) => {
    const count = marks.filter((mark) => mark.kind === kind).length;
    return count > 0 ? [make("span", { className: kind }, counted(count, kind, plural))] : [];
  });
  part("tally").hidden = !state.layers.intersections;
  part("tally").replaceChildren(...(counts.length > 0 ? counts : [problem ?? "No intersections"]));
}
