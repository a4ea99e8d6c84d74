// Starts the page, and keeps it in step with the state.

import "./keyboard.js";
import "./pointer.js";
import { showEverything } from "./actions.js";
import { showBasis } from "./basis-panel.js";
import { whileBusy } from "./busy.js";
import { board } from "./camera.js";
import { showCurveList } from "./curve-list.js";
import { example } from "./example.js";
import { announce, stateOf } from "./files.js";
import { answers, refreshIntersections, refreshShapes } from "./geometry.js";
import { showInspector } from "./inspector.js";
import { keep, keptWork } from "./keeping.js";
import { complain, dismiss } from "./messages.js";
import { paint } from "./painter.js";
import { showPointPanel } from "./point-panel.js";
import { start } from "./server.js";
import { resume, set, state, subscribe } from "./store.js";
import { showToolbar } from "./toolbar.js";

let frameWanted = false;

async function showSoon() {
  if (frameWanted) {
    return;
  }
  frameWanted = true;
  await whileBusy(new Promise(requestAnimationFrame));
  frameWanted = false;
  showToolbar();
  showCurveList();
  showInspector();
  showPointPanel();
  showBasis();
  paint();
}

function refresh() {
  return whileBusy(Promise.all([showSoon(), refreshShapes(), refreshIntersections(), keep()]));
}

async function begin() {
  const kept = await keptWork().catch(() => undefined);
  if (kept) {
    resume(kept);
    return;
  }
  set(stateOf(start.opened ?? example));
  if (start.opened) {
    announce(start.opened);
  } else {
    set({ selected: state.sheet.curves[0].id });
  }
  await showEverything();
}

await whileBusy(begin()).catch(complain);
subscribe((before) => {
  if (state.sheet !== before.sheet) {
    dismiss(); // It spoke of the drawing as it was.
  }
  refresh();
});
answers.addEventListener("change", showSoon);
new ResizeObserver(showSoon).observe(board);
await refresh();
