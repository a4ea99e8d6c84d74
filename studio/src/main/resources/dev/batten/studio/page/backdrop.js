// The paper and the curves that are not selected. They are painted apart and kept, so that a drag is quick among many.

import { board, isInSight, projection } from "./camera.js";
import { colourOf } from "./colours.js";
import { freshPen, stroke } from "./dom.js";
import { shapeOf } from "./geometry.js";
import { paintGrid } from "./grid.js";
import { state } from "./store.js";

/** More curves than this are drawn one pixel wide, which keeps them apart and is much quicker. */
const CROWD = 300;

const picture = document.createElement("canvas");

/** @type {unknown[]} all that the picture depends on */
let painted = [];

/** @returns {HTMLCanvasElement} */
export function backdrop() {
  const curves = state.sheet.curves.filter((curve) => curve.id !== state.selected);
  const outlines = curves.map((curve) => shapeOf(curve).outline);
  const wanted = [state.camera, board.width, board.height, ...curves, ...outlines];
  if (wanted.length !== painted.length || wanted.some((part, i) => part !== painted[i])) {
    painted = wanted;
    const pen = freshPen(picture, board);
    const project = projection();
    paintGrid(pen);
    outlines.forEach((outline, i) => {
      if (outline && isInSight(project(outline.centre), outline.radius)) {
        stroke(pen, [outline.line.map(project)], colourOf(curves[i]), curves.length > CROWD ? 1 : 1.75);
      }
    });
  }
  return picture;
}
