// The graphs of the selected curve's basis functions. A click on them inserts a knot.

import { insertKnot } from "./actions.js";
import { AXIS, GRID, INK, MUTED, paletteColour } from "./colours.js";
import { element, freshPen, part, stroke } from "./dom.js";
import { selectedDetail } from "./geometry.js";
import { NONE, selectedCurve, state } from "./store.js";
import { brief } from "./words.js";

/** @import {Detail} from "./types.js" */

const canvas = element("basis-graph", HTMLCanvasElement);

/** Pixels around the graphs, for the numbers. */
const MARGIN = { left: 22, right: 14, top: 10, bottom: 24 };

/** A click this many pixels from a knot repeats that knot. */
const SNAP = 4;

/** @type {number | undefined} the pointer's distance from the left edge */
let hover;

const width = () => canvas.clientWidth - MARGIN.left - MARGIN.right;
const xOf = (/** @type {number} */ share) => MARGIN.left + share * width();
const yOf = (/** @type {number} */ value) =>
  MARGIN.top + (1 - value) * (canvas.clientHeight - MARGIN.top - MARGIN.bottom);

/**
 * @param {Detail} detail
 * @param {number} u
 */
function xOfParameter({ domain: [start, end] }, u) {
  return xOf((u - start) / (end - start));
}

/**
 * @param {Detail} detail
 * @param {number} x
 */
function parameterAt(detail, x) {
  const [start, end] = detail.domain;
  const knot = detail.nurbs?.knots.find((u) => Math.abs(xOfParameter(detail, u) - x) <= SNAP);
  return knot ?? Math.max(start, Math.min(end, start + ((x - MARGIN.left) / width()) * (end - start)));
}

canvas.onpointermove = (/** @type {PointerEvent} */ event) => {
  hover = event.offsetX;
  showBasis();
};

canvas.onpointerleave = () => {
  hover = undefined;
  showBasis();
};

canvas.onclick = async (/** @type {MouseEvent} */ event) => {
  const detail = selectedDetail();
  if (detail?.basis) {
    await insertKnot({ at: parameterAt(detail, event.offsetX) });
  }
};

export function showBasis() {
  part("basis").hidden = !state.layers.basis;
  const detail = selectedDetail();
  const pen = freshPen(canvas);
  part("basis-title").textContent = detail?.nurbs?.rational ? "Rational basis functions" : "Basis functions";
  part("basis-note").textContent = note(detail);
  part("basis").classList.toggle("empty", !detail?.basis);
  if (!state.layers.basis || !detail?.basis) {
    return;
  }
  paintAxes(pen, detail);
  paintGraphs(pen, detail.basis);
  if (hover !== undefined) {
    const x = xOfParameter(detail, parameterAt(detail, hover));
    stroke(
      pen,
      [
        [
          [x, yOf(0)],
          [x, yOf(1)],
        ],
      ],
      INK,
      1,
    );
  }
}

/** @param {Detail} [detail] */
function note(detail) {
  if (!detail) {
    return selectedCurve() ? "" : "Select a curve to see them";
  }
  if (!detail.basis) {
    return detail.nurbs
      ? "This curve has too many to tell apart"
      : "“Edit its control points” gives this curve a basis";
  }
  return `Click to insert a knot${hover === undefined ? "" : ` at u = ${brief(parameterAt(detail, hover), 4)}`}`;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Detail} detail
 */
function paintAxes(pen, detail) {
  Object.assign(pen, { fillStyle: MUTED, textAlign: "center", textBaseline: "middle" });
  for (const value of [0, 1]) {
    stroke(
      pen,
      [
        [
          [xOf(0), yOf(value)],
          [xOf(1), yOf(value)],
        ],
      ],
      value === 0 ? AXIS : GRID,
      1,
    );
    pen.fillText(String(value), MARGIN.left - 14, yOf(value));
  }
  let free = 0;
  for (const u of detail.nurbs?.knots ?? []) {
    const x = xOfParameter(detail, u);
    const half = pen.measureText(brief(u, 3)).width / 2;
    stroke(
      pen,
      [
        [
          [x, yOf(0) + 4],
          [x, yOf(1)],
        ],
      ],
      AXIS,
      1,
    );
    if (x - half >= free) {
      pen.fillText(brief(u, 3), x, yOf(0) + 13);
      free = x + half + 8;
    }
  }
}

/**
 * The function of the selected control point is filled. On a closed curve it comes round a second time.
 * @param {CanvasRenderingContext2D} pen
 * @param {number[][][]} graphs
 */
function paintGraphs(pen, graphs) {
  const recipe = selectedCurve()?.recipe;
  const period = recipe?.form === "polygon" ? recipe.points.length : graphs.length;
  const chosen = recipe?.form === "polygon" ? state.point : NONE;
  graphs.forEach((graph, i) => {
    const line = graph.map(([share, value]) => [xOf(share), yOf(value)]);
    const colour = paletteColour(i % period);
    stroke(pen, [line], colour, i % period === chosen ? 2.5 : 1.5);
    if (i % period === chosen && line.length > 0) {
      pen.lineTo(line[line.length - 1][0], yOf(0));
      pen.lineTo(line[0][0], yOf(0));
      pen.fillStyle = `${colour}30`;
      pen.fill();
    }
  });
}
