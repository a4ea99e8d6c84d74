// Opening and downloading.

import { showEverything } from "./actions.js";
import { framing } from "./camera.js";
import { button, input, make, menu } from "./dom.js";
import { dismiss, tell } from "./messages.js";
import { isUnfinished, sketch } from "./recipes.js";
import { ask, catalogue } from "./server.js";
import { commit, NONE, state } from "./store.js";
import { counted, labelOf } from "./words.js";

/** @import {State} from "./store.js" */
/** @import {Opened} from "./types.js" */

/** A larger drawing is mostly a solid's edges, whose every corner would be marked. */
const MOST_CURVES_TO_INTERSECT = 20;

const formatMenu = menu("format");

/**
 * Returns the state in which a drawing starts.
 * @param {Opened} opened
 * @returns {Partial<State>}
 */
export function stateOf({ name, unit, curves, view, extent }) {
  const numbered = curves.map(({ recipe, ...curve }, id) => ({
    ...curve,
    id,
    recipe: recipe.form === "typed" ? recipe : sketch([], recipe),
  }));
  return {
    sheet: { name, unit, stamp: Date.now(), curves: numbered },
    selected: curves.length === 1 ? 0 : NONE,
    point: NONE,
    drawing: false,
    camera: framing(extent, view),
    layers: { ...state.layers, intersections: curves.length <= MOST_CURVES_TO_INTERSECT },
  };
}

/** @param {Opened} opened */
export function announce({ name, curves, notes }) {
  tell([`Opened ${name}: ${counted(curves.length, "curve")}.`, ...notes].join("\n"));
}

/** @param {File | undefined} file */
async function open(file) {
  if (!file) {
    return;
  }
  if (file.size > catalogue.largestRequest) {
    throw new Error(`${file.name} is larger than the ${catalogue.largestRequest / 2 ** 20} MB that the studio takes.`);
  }
  tell(`Opening ${file.name}…`);
  /** @type {Opened} */
  const opened = await ask(`open?${encodeURIComponent(file.name)}`, file);
  commit(stateOf(opened));
  announce(opened);
  await showEverything();
}

async function download() {
  const { name, unit, curves } = state.sheet;
  const fileName = `${name.replace(/\.[^.]*$/, "")}.${formatMenu.value}`;
  const finished = curves.filter((curve) => !isUnfinished(curve.recipe));
  /** @type {{content: string, notes: string[]}} */
  const { content, notes } = await ask("download", {
    name: fileName,
    unit,
    curves: finished.map((curve) => ({ ...curve, label: labelOf(curve) })),
  });
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes]));
  make("a", { download: fileName, href }).click();
  URL.revokeObjectURL(href);
  const lone = curves.length - finished.length;
  const leftOut = lone > 0 ? [`Left out ${counted(lone, "curve")} with a single point.`] : [];
  tell([`Downloaded ${fileName}: ${counted(finished.length, "curve")}.`, ...leftOut, ...notes].join("\n"));
}

formatMenu.append(
  ...catalogue.formats.map(({ name, description, ending }) =>
    make(
      "option",
      { value: ending, title: description, selected: name === "iges" },
      `${name.toUpperCase()} (.${ending})`,
    ),
  ),
);

button("download").onclick = download;
button("open").onclick = () => input("file").click();
button("clear").onclick = () => {
  dismiss();
  commit(
    stateOf({ name: "drawing", unit: state.sheet.unit, curves: [], view: catalogue.views[0], extent: [], notes: [] }),
  );
};

input("file").onchange = async () => {
  const file = input("file").files?.[0];
  input("file").value = ""; // So that choosing the same file again is a change.
  await open(file);
};

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", async (event) => {
  event.preventDefault();
  await open(event.dataTransfer?.files[0]);
});
