// Clicks, drags and the wheel on the board.

import { addPoint, deletePoint, growingSketch, insertKnot, movePoint, select, selectedPoint } from "./actions.js";
import { board, pan, pointAt, projection, zoom } from "./camera.js";
import { part } from "./dom.js";
import { dismiss } from "./messages.js";
import { curveAt, gapAt, handleAt } from "./picking.js";
import { NONE, set, state } from "./store.js";

/** @import {Pixel} from "./camera.js" */
/** @import {Vector} from "./types.js" */

/** A press that moves fewer pixels than this is a click. */
const CLICK_SLOP = 4;

/** The wheel doubles the zoom in this many pixels; a notch is about a hundred, or three lines. */
const WHEEL_DOUBLING = 400;
const WHEEL_LINE = 33;

/** @type {{from: Pixel, last: Pixel, moved: boolean, grabbed?: Vector} | undefined} */
let press;

const pixelOf = (/** @type {MouseEvent} */ event) => [event.offsetX, event.offsetY];

board.onpointerdown = (event) => {
  if (!event.isPrimary || event.button > 1) {
    return;
  }
  dismiss();
  board.focus(); // A field that is being typed in must take effect before another point is chosen.
  board.setPointerCapture(event.pointerId);
  const from = pixelOf(event);
  const handle = event.button === 0 ? handleAt(from) : undefined;
  press = { from, last: from, moved: event.button !== 0 };
  if (handle !== undefined) {
    set({ point: handle });
    press.grabbed = selectedPoint();
  }
};

board.onpointermove = (event) => {
  if (!event.isPrimary) {
    return;
  }
  const pixel = pixelOf(event);
  showPosition(pixel);
  if (!press) {
    const overCurve = !state.drawing && curveAt(pixel);
    board.style.cursor = handleAt(pixel) !== undefined ? "move" : overCurve ? "pointer" : "crosshair";
    return;
  }
  const [right, down] = [pixel[0] - press.from[0], pixel[1] - press.from[1]];
  press.moved ||= Math.hypot(right, down) >= CLICK_SLOP;
  if (!press.moved) {
    return;
  }
  if (!press.grabbed) {
    board.style.cursor = "grabbing";
    pan(pixel[0] - press.last[0], pixel[1] - press.last[1]);
  } else if (state.point !== NONE) {
    const [x, y] = projection()(press.grabbed);
    movePoint(pointAt([x + right, y + down], press.grabbed), press);
  }
  press.last = pixel;
};

board.onpointerup = async () => {
  const ended = press;
  press = undefined;
  if (ended && !ended.moved && !ended.grabbed) {
    await click(ended.from);
  }
};

board.onpointercancel = () => {
  press = undefined;
};

/** @param {Pixel} pixel */
async function click(pixel) {
  const hit = state.drawing ? undefined : curveAt(pixel);
  const recipe = growingSketch();
  if (!hit) {
    addPoint(pixel);
  } else if (hit.curve.id !== state.selected) {
    select(hit.curve.id);
  } else if (recipe) {
    addPoint(pixel, gapAt(recipe, pixel));
  } else if (hit.curve.recipe.form === "polygon") {
    await insertKnot({ near: hit.point });
  }
}

board.oncontextmenu = (event) => {
  const handle = handleAt(pixelOf(event));
  if (handle !== undefined) {
    event.preventDefault();
    set({ point: handle });
    deletePoint();
  }
};

board.onwheel = (event) => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE);
  if (!press) {
    zoom(2 ** (-pixels / WHEEL_DOUBLING), pixelOf(event));
  }
};

board.onpointerleave = () => {
  part("position").textContent = "";
};

/** @param {Pixel} pixel */
function showPosition(pixel) {
  const point = pointAt(pixel);
  const shown = state.camera.view.axes.map((name) => `${name} ${point["xyz".indexOf(name)]} ${state.sheet.unit}`);
  part("position").textContent = shown.join(",  ");
}
