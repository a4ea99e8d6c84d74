// The keys. A field keeps those that it has a use for.

import {
  addNextPoint,
  deleteCurve,
  deletePoint,
  letGo,
  movePoint,
  selectedPoint,
  showEverything,
  startDrawing,
} from "./actions.js";
import { board, pan, pointAt, projection, ZOOM_STEP, zoom } from "./camera.js";
import { dismiss } from "./messages.js";
import { handlesOf } from "./recipes.js";
import { NONE, redo, selectedCurve, set, state, undo } from "./store.js";

/** Pixels for one press of an arrow; Shift makes it ten times as many. */
const NUDGE = 2;
const PAN_STEP = 24;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {Record<string, () => unknown>} */
const KEYS = {
  n: () => {
    startDrawing();
    board.focus();
  },
  f: showEverything,
  "+": () => zoom(ZOOM_STEP),
  "=": () => zoom(ZOOM_STEP),
  "-": () => zoom(1 / ZOOM_STEP),
  ",": () => stepToPoint(-1),
  ".": () => stepToPoint(1),
  escape: letGo,
  delete: deleteSelection,
  backspace: deleteSelection,
};

function deleteSelection() {
  if (state.point !== NONE) {
    deletePoint();
  } else if (state.selected !== NONE) {
    deleteCurve();
  }
}

/** @param {number} step */
function stepToPoint(step) {
  const curve = selectedCurve();
  const count = curve ? handlesOf(curve.recipe).length : 0;
  if (count > 0) {
    const from = state.point === NONE && step < 0 ? 0 : state.point;
    set({ point: (from + step + count) % count });
    board.focus();
  }
}

/** @param {number[]} steps to the right and down */
function shift([right, down]) {
  const point = selectedPoint();
  if (point) {
    const [x, y] = projection()(point);
    movePoint(pointAt([x + NUDGE * right, y + NUDGE * down], point), `nudge ${state.selected} ${state.point}`);
  } else {
    pan(-PAN_STEP * right, -PAN_STEP * down);
  }
}

/**
 * @param {KeyboardEvent} event
 * @returns {(() => unknown) | undefined}
 */
function actionFor(event) {
  const { target } = event;
  const key = event.key.toLowerCase();
  const typing = target instanceof HTMLInputElement && ["text", "number"].includes(target.type);
  if (event.ctrlKey || event.metaKey) {
    const halfTyped = typing && target.value !== target.dataset.shown;
    return halfTyped ? undefined : { z: event.shiftKey ? redo : undo, y: redo }[key];
  }
  if (typing || target instanceof HTMLSelectElement || event.altKey) {
    return undefined;
  }
  if (target === board || target === document.body) {
    if (event.key in ARROWS) {
      return () => shift(ARROWS[event.key].map((step) => (event.shiftKey ? 10 * step : step)));
    }
    if (key === "enter") {
      return addNextPoint;
    }
  }
  return KEYS[key];
}

addEventListener("keydown", (event) => {
  const action = actionFor(event);
  if (action) {
    event.preventDefault();
    dismiss();
    action();
  }
});
