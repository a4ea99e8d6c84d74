// The squared paper under the curves, with its numbers and the directions of the axes.

import { middle } from "./camera.js";
import { AXIS, GRID, MUTED } from "./colours.js";
import { stroke } from "./dom.js";
import { state } from "./store.js";
import { brief } from "./words.js";

/** The least distance between lines in pixels, which leaves room for a number. */
const SPACING = 56;

/** @param {CanvasRenderingContext2D} pen */
export function paintGrid(pen) {
  const { view, x, y, scale } = state.camera;
  const [width, height] = middle().map((half) => 2 * half);
  const power = 10 ** Math.floor(Math.log10(SPACING / scale));
  const step = power * ([1, 2, 5].find((factor) => factor * power * scale >= SPACING) ?? 10);

  /** @type {(centre: number, size: number, sign: number) => {value: number, at: number}[]} */
  const lines = (centre, size, sign) => {
    const first = Math.ceil((centre - size / 2 / scale) / step);
    return Array.from({ length: Math.ceil(size / scale / step) }, (_, i) => {
      const value = (first + i) * step;
      return { value, at: Math.floor(size / 2 + sign * (value - centre) * scale) + 0.5 };
    });
  };

  const numbered = view.axes.length > 0;
  pen.fillStyle = MUTED;
  let free = SPACING;
  for (const { value, at } of lines(x, width, 1)) {
    stroke(
      pen,
      [
        [
          [at, 0],
          [at, height],
        ],
      ],
      value === 0 && numbered ? AXIS : GRID,
      1,
    );
    if (numbered && at > free && at < width - SPACING / 2) {
      pen.fillText(brief(value, 14), at + 4, height - 7);
      free = at + pen.measureText(brief(value, 14)).width + 8;
    }
  }
  for (const { value, at } of lines(y, height, -1)) {
    stroke(
      pen,
      [
        [
          [0, at],
          [width, at],
        ],
      ],
      value === 0 && numbered ? AXIS : GRID,
      1,
    );
    if (numbered && at < height - 90) {
      pen.fillText(brief(value, 14), 7, at - 4);
    }
  }
  paintAxes(pen, [40, height - 44]);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[]} origin
 */
function paintAxes(pen, origin) {
  const { right, up } = state.camera.view;
  pen.save();
  Object.assign(pen, { textAlign: "center", textBaseline: "middle" });
  ["x", "y", "z"].forEach((name, axis) => {
    const along = (/** @type {number} */ length) => [origin[0] + length * right[axis], origin[1] - length * up[axis]];
    const facesViewer = Math.hypot(right[axis], up[axis]) < 0.2;
    if (!facesViewer) {
      stroke(pen, [[origin, along(24)]], MUTED, 1.25);
      pen.fillText(name, along(33)[0], along(33)[1]);
    }
  });
  pen.restore();
}
