// The colours in which things are painted.

import { catalogue } from "./server.js";

/** @import {Curve} from "./types.js" */

export const INK = "#1f2933";
export const MUTED = "#6b7785";
export const POLYGON = "#9aa4b0";
export const GRID = "#eef1f4";
export const AXIS = "#d0d6de";
export const OVERLAP = "#f0e442";

/** Of 255. CAD files are often coloured for a black screen, and anything brighter is lost on white. */
const BRIGHTEST = 165;

/** @param {number} index */
export function paletteColour(index) {
  return catalogue.palette[index % catalogue.palette.length];
}

/**
 * Returns the curve's own colour, darkened if need be, or else one of the palette; always as #rrggbb.
 * @param {Curve} curve
 */
export function colourOf({ id, colour }) {
  if (!colour) {
    return paletteColour(id);
  }
  const parts = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  const brightness = 0.299 * parts[0] + 0.587 * parts[1] + 0.114 * parts[2]; // The luma of ITU-R BT.601.
  const dimmed = parts.map((part) => Math.round(part * Math.min(1, BRIGHTEST / brightness)));
  return `#${dimmed.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}
