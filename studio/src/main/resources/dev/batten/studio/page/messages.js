// The sentence that floats over the board.

import { button, part } from "./dom.js";

const box = part("message");

/** @param {string} text */
export function tell(text) {
  box.classList.remove("mistake");
  box.hidden = false;
  part("message-text").textContent = text;
}

/** @param {unknown} error */
export function complain(error) {
  tell(error instanceof Error ? error.message : String(error));
  box.classList.add("mistake");
}

export function dismiss() {
  box.hidden = true;
}

button("dismiss").onclick = dismiss;

// An action that cannot be done throws a sentence before it changes anything, and this is where all of them arrive.
addEventListener("error", (event) => complain(event.error ?? event.message));
addEventListener("unhandledrejection", (event) => complain(event.reason));
