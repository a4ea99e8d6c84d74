// The list of curves, and the ways to add one.

import { addTyped, select, startDrawing } from "./actions.js";
import { board } from "./camera.js";
import { colourOf } from "./colours.js";
import { button, make, menu, part } from "./dom.js";
import { shapeOf } from "./geometry.js";
import { catalogue } from "./server.js";
import { state } from "./store.js";
import { labelOf } from "./words.js";

/** @import {Curve} from "./types.js" */

/** Only this many rows around the selection are in the page, so that a huge drawing stays quick. */
const MOST_ROWS = 1000;

const list = part("curves");
const typeMenu = menu("add-type");

/** What the rows say now; they are made again only when it changes. */
let shown = "";

button("draw").onclick = () => {
  startDrawing();
  board.focus();
};

typeMenu.append(
  make("option", { value: "", hidden: true }, "Add a type…"),
  ...catalogue.types.map(({ name, description }) => make("option", { title: description }, name)),
);
typeMenu.onchange = async () => {
  const type = catalogue.types[typeMenu.selectedIndex - 1];
  typeMenu.value = "";
  await addTyped(type);
};

list.onkeydown = (/** @type {KeyboardEvent} */ event) => {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const next = step && state.sheet.curves[selectedIndex() + step];
  if (next) {
    event.preventDefault();
    select(next.id);
  }
};

const selectedIndex = () => state.sheet.curves.findIndex((curve) => curve.id === state.selected);

/** @param {Curve} curve */
function rowText(curve) {
  const { id, recipe } = curve;
  const sort = recipe.form === "typed" ? recipe.type : { through: "through points", polygon: "polygon" }[recipe.form];
  return {
    id,
    label: labelOf(curve),
    colour: colourOf(curve),
    sort: shapeOf(curve).problem ? "⚠ needs mending" : sort,
    selected: id === state.selected,
  };
}

/** @param {ReturnType<typeof rowText>} text */
function row({ id, label, colour, sort, selected }) {
  const swatch = make("i", {});
  swatch.style.background = colour;
  const onmousedown = () => {
    list.focus(); // A field that is being typed in must take effect before another curve is chosen.
    select(id);
  };
  const properties = { id: `curve-${id}`, role: "option", ariaSelected: String(selected), onmousedown };
  return make("div", properties, swatch, make("span", { title: label }, label), make("small", {}, sort));
}

export function showCurveList() {
  const { curves } = state.sheet;
  const first = Math.max(0, Math.min(selectedIndex() - MOST_ROWS / 2, curves.length - MOST_ROWS));
  const texts = curves.slice(first, first + MOST_ROWS).map(rowText);
  const range = texts.length < curves.length ? `${first + 1} to ${first + texts.length} of ` : "";
  part("curve-count").textContent = range + curves.length;
  if (shown !== JSON.stringify(texts)) {
    shown = JSON.stringify(texts);
    list.replaceChildren(...texts.map(row));
    list.setAttribute("aria-activedescendant", `curve-${state.selected}`);
    list.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }
}
