// Finds what lies under the pointer, among the things that are painted.

import { isInSight, projection } from "./camera.js";
import { shapeOf } from "./geometry.js";
import { handlesOf } from "./recipes.js";
import { selectedCurve, state } from "./store.js";

/** @import {Pixel} from "./camera.js" */
/** @import {Curve, Sketch, Vector} from "./types.js" */

/** How near the pointer must come, in pixels. */
const HANDLE_REACH = 10;
const CURVE_REACH = 6;

/** More handles than this would cover each other; they appear as the user zooms in. */
const MOST_HANDLES = 3000;

/** @returns {{index: number, pixel: Pixel}[]} */
export function handlesInSight() {
  const curve = selectedCurve();
  const project = projection();
  const handles = (curve ? handlesOf(curve.recipe) : [])
    .map(({ at }, index) => ({ index, pixel: project(at) }))
    .filter(({ pixel }) => isInSight(pixel, 0));
  return handles.length > MOST_HANDLES ? handles.filter(({ index }) => index === state.point) : handles;
}

/**
 * @template {{distance: number}} T
 * @param {T[]} candidates
 * @param {number} reach
 * @returns {T | undefined}
 */
function nearest(candidates, reach) {
  return candidates.filter(({ distance }) => distance <= reach).sort((a, b) => a.distance - b.distance)[0];
}

/**
 * @param {Pixel} pixel
 * @returns {number | undefined}
 */
export function handleAt([x, y]) {
  const distances = handlesInSight().map(({ index, pixel }) => ({
    index,
    distance: Math.hypot(pixel[0] - x, pixel[1] - y),
  }));
  return nearest(distances, HANDLE_REACH)?.index;
}

/**
 * Returns the place on a painted polyline that looks nearest, and the number of the segment that it lies on.
 * @param {Vector[]} line
 * @param {Pixel} pixel
 */
function placeOn(line, [x, y]) {
  const pixels = line.map(projection());
  let best = { distance: Number.POSITIVE_INFINITY, segment: 0, point: line[0] };
  for (let segment = 0; segment + 1 < line.length; segment++) {
    const [left, top] = pixels[segment];
    const [dx, dy] = [pixels[segment + 1][0] - left, pixels[segment + 1][1] - top];
    const share = Math.max(0, Math.min(1, ((x - left) * dx + (y - top) * dy) / (dx * dx + dy * dy) || 0));
    const distance = Math.hypot(left + share * dx - x, top + share * dy - y);
    if (distance < best.distance) {
      const point = line[segment].map((value, axis) => value + share * (line[segment + 1][axis] - value));
      best = { distance, segment, point };
    }
  }
  return best;
}

/**
 * @param {Pixel} pixel
 * @returns {{curve: Curve, point: Vector} | undefined}
 */
export function curveAt(pixel) {
  const project = projection();
  const places = state.sheet.curves.flatMap((curve) => {
    const { outline } = shapeOf(curve);
    if (!outline) {
      return [];
    }
    const [x, y] = project(outline.centre);
    const near = Math.hypot(x - pixel[0], y - pixel[1]) <= outline.radius * state.camera.scale + CURVE_REACH;
    return near ? [{ curve, ...placeOn(outline.line, pixel) }] : [];
  });
  return nearest(places, CURVE_REACH);
}

/**
 * Returns the index that a new point at a pixel takes, between the two neighbours whose leg is nearest.
 * @param {Sketch} recipe
 * @param {Pixel} pixel
 */
export function gapAt({ points, closed }, pixel) {
  return placeOn(closed ? [...points, points[0]] : points, pixel).segment + 1;
}
