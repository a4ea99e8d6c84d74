// Between the drawing's space and the pixels of the board.

import { element } from "./dom.js";
import { set, state } from "./store.js";

/** @import {Camera, Vector, View} from "./types.js" */
/** @typedef {number[]} Pixel from the board's top left corner */

export const board = element("board", HTMLCanvasElement);

/** For one press of a key or button. */
export const ZOOM_STEP = 1.5;

/** A fitted drawing leaves this many pixels free on each side, for the comb and the buttons. */
const MARGIN = 84;

/** Zooming stops where a pixel is this share of the coordinates, well before doubles run out of digits. */
const FINEST_PIXEL = 1e-11;

/** Pixels to the unit; far beyond any real drawing, and far from overflow. */
const SCALES = { least: 1e-30, most: 1e30 };

const dot = (/** @type {Vector} */ a, /** @type {Vector} */ b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Kept here, since the board's size is slow to read and is needed for every curve. */
let halfSize = [board.clientWidth / 2, board.clientHeight / 2];
new ResizeObserver(() => {
  halfSize = [board.clientWidth / 2, board.clientHeight / 2];
}).observe(board);

/** @returns {(point: Vector) => Pixel} */
export function projection() {
  const { view, x, y, scale } = state.camera;
  const [left, top] = middle();
  return (point) => [left + (dot(point, view.right) - x) * scale, top - (dot(point, view.up) - y) * scale];
}

/** @returns {Pixel} */
export function middle() {
  return halfSize;
}

/**
 * Returns the point under a pixel that is as far from the viewer as another, rounded to the digits that a pixel tells.
 * @param {Pixel} pixel
 * @param {Vector} [level]
 * @returns {Vector}
 */
export function pointAt(pixel, level = [0, 0, 0]) {
  const { view, scale } = state.camera;
  const [left, top] = projection()(level);
  const across = (pixel[0] - left) / scale;
  const upward = (top - pixel[1]) / scale;
  const moved = level.map((value, axis) => value + across * view.right[axis] + upward * view.up[axis]);
  if (view.axes.length === 0) {
    return moved; // Rounding would take the point out of a slanted plane.
  }
  const decimals = Math.min(100, Math.max(0, Math.ceil(Math.log10(scale)) + 1));
  return moved.map((value, axis) => (value === level[axis] ? value : Number(value.toFixed(decimals))));
}

/**
 * Tells whether any of a sphere may be on the board.
 * @param {Pixel} centre
 * @param {number} radius in the drawing's unit
 */
export function isInSight(centre, radius) {
  const reach = radius * state.camera.scale;
  return middle().every((half, axis) => Math.abs(centre[axis] - half) <= half + reach);
}

/**
 * Moves the drawing by so many pixels.
 * @param {number} right
 * @param {number} down
 */
export function pan(right, down) {
  const { x, y, scale } = state.camera;
  set({ camera: { ...state.camera, x: x - right / scale, y: y + down / scale } });
}

/**
 * @param {number} factor
 * @param {Pixel} [anchor] what lies under it stays there
 */
export function zoom(factor, anchor = middle()) {
  const { view, x, y, scale: before } = state.camera;
  const most = Math.min(SCALES.most, 1 / (FINEST_PIXEL * Math.hypot(x, y)));
  const scale = Math.max(SCALES.least, Math.min(most, before * factor));
  const shift = 1 / before - 1 / scale;
  const [left, top] = middle();
  set({ camera: { view, scale, x: x + (anchor[0] - left) * shift, y: y - (anchor[1] - top) * shift } });
}

/**
 * Returns the camera that brings points into sight.
 * @param {Vector[]} points
 * @param {View} view
 * @returns {Camera}
 */
export function framing(points, view) {
  if (points.length === 0) {
    return { ...state.camera, view };
  }
  const [across, upward] = [view.right, view.up].map((direction, axis) => {
    const values = points.map((point) => dot(point, direction));
    const low = values.reduce((a, b) => Math.min(a, b));
    const high = values.reduce((a, b) => Math.max(a, b));
    const half = middle()[axis];
    return { middle: (low + high) / 2, scale: Math.max(half, 2 * (half - MARGIN)) / (high - low) };
  });
  const scale = Math.min(across.scale, upward.scale);
  const usable = scale > SCALES.least && scale < SCALES.most;
  return { view, x: across.middle, y: upward.middle, scale: usable ? scale : state.camera.scale };
}
