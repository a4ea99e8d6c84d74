// Paints the board. Every point of every curve here came from the kernel.

import { backdrop } from "./backdrop.js";
import { board, middle, projection } from "./camera.js";
import { colourOf, INK, OVERLAP, POLYGON } from "./colours.js";
import { freshPen, stroke } from "./dom.js";
import { intersections, selectedDetail, shapeOf } from "./geometry.js";
import { handlesInSight } from "./picking.js";
import { selectedCurve, state } from "./store.js";
import { brief } from "./words.js";

/** @import {Curve, Detail} from "./types.js" */
/** @typedef {CanvasRenderingContext2D} Pen */

/** The longest tooth of the comb, in pixels. */
const COMB_REACH = 64;

/** With more marks than this in sight, they are drawn small so as not to hide the curve. */
const CROWD = 60;

export function paint() {
  if (middle().includes(0)) {
    return;
  }
  const pen = freshPen(board);
  const project = projection();
  const selected = selectedCurve();
  const detail = selectedDetail();
  const { marks } = intersections();
  const overlaps = marks.filter((mark) => mark.kind === "overlap").map((mark) => mark.points.map(project));
  stroke(pen, overlaps, OVERLAP, 10);
  pen.drawImage(backdrop(), 0, 0, board.width / devicePixelRatio, board.height / devicePixelRatio);
  if (selected) {
    if (detail && state.layers.comb) {
      paintComb(pen, detail, colourOf(selected));
    }
    stroke(pen, [shapeOf(selected).outline?.line.map(project) ?? []], colourOf(selected), 3);
    paintStructure(pen, selected, detail);
  }
  for (const { kind, points } of marks.filter((mark) => mark.kind !== "overlap")) {
    paintMark(pen, kind === "crossing" ? "circle" : "diamond", project(points[0]), 5.5, "transparent", INK);
  }
  if (selected) {
    paintHandles(pen, selected);
  }
}

/**
 * @param {Pen} pen
 * @param {Detail} detail
 * @param {string} colour
 */
function paintComb(pen, detail, colour) {
  const project = projection();
  const reach = COMB_REACH / state.camera.scale;
  const teeth = detail.comb.map(([foot, tooth]) => [foot, foot.map((value, axis) => value + reach * tooth[axis])]);
  const lines = teeth.map((ends) => ends.map(project));
  stroke(pen, lines, `${colour}40`, 1);
  stroke(pen, [lines.map(([, tip]) => tip)], `${colour}80`, 1);
}

/**
 * Paints the control polygon and the knots.
 * @param {Pen} pen
 * @param {Curve} curve
 * @param {Detail} [detail]
 */
function paintStructure(pen, { recipe }, detail) {
  const project = projection();
  if (recipe.form === "polygon") {
    const corners = recipe.points.concat(recipe.closed ? recipe.points.slice(0, 1) : []);
    stroke(pen, [corners.map(project)], POLYGON, 1);
  } else if (detail?.nurbs && state.layers.polygon) {
    const corners = detail.nurbs.controlPoints.map(project);
    stroke(pen, [corners], POLYGON, 1);
    for (const corner of corners) {
      paintMark(pen, "square", corner, 2, POLYGON, POLYGON);
    }
  }
  if (detail?.nurbs && state.layers.knots) {
    const { knotPoints } = detail.nurbs;
    for (const point of knotPoints) {
      paintMark(pen, "circle", project(point), knotPoints.length > CROWD ? 0.75 : 2, INK, INK);
    }
  }
}

/**
 * @param {Pen} pen
 * @param {Curve} curve
 */
function paintHandles(pen, curve) {
  const { recipe } = curve;
  const colour = colourOf(curve);
  const handles = handlesInSight();
  const shape = recipe.form === "polygon" ? "square" : "circle";
  for (const { index, pixel } of handles) {
    if (index === state.point) {
      paintMark(pen, "circle", pixel, 13, `${colour}40`, "transparent");
    }
    const size = index === state.point || handles.length <= CROWD ? 6.5 : 3.5;
    paintMark(pen, shape, pixel, size, colour, "#fff");
    if (recipe.form === "polygon" && recipe.weights[index] !== 1 && handles.length <= CROWD) {
      pen.fillStyle = INK;
      pen.fillText(`w = ${brief(recipe.weights[index], 3)}`, pixel[0] + 11, pixel[1] - 9);
    }
  }
}

/**
 * @param {Pen} pen
 * @param {"circle" | "square" | "diamond"} shape
 * @param {number[]} centre
 * @param {number} radius
 * @param {string} fill
 * @param {string} edge
 */
function paintMark(pen, shape, [x, y], radius, fill, edge) {
  pen.save();
  pen.translate(x, y);
  pen.rotate(shape === "diamond" ? Math.PI / 4 : 0);
  pen.beginPath();
  const half = shape === "circle" ? radius : 0.9 * radius; // A square of this size has about the circle's area.
  pen.roundRect(-half, -half, 2 * half, 2 * half, shape === "circle" ? half : 0);
  Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.75 });
  pen.fill();
  pen.stroke();
  pen.restore();
}
