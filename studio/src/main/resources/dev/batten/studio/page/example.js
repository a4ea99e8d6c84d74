// The drawing that the studio opens with when it is given no file.

import { sketch } from "./recipes.js";
import { catalogue } from "./server.js";

/** @import {Opened, Recipe} from "./types.js" */

/** @param {number[]} xy */
const points = (...xy) => xy.flatMap((x, i) => (i % 2 === 0 ? [[x, xy[i + 1], 0]] : []));

/**
 * @param {string} name
 * @param {Recipe} recipe
 */
const curve = (name, recipe) => ({ name, group: "", level: 0, recipe });

/** @type {Opened} */
export const example = {
  name: "example",
  unit: "mm",
  view: catalogue.views[0],
  extent: [],
  notes: [],
  curves: [
    curve("batten", sketch(points(-23, -6, -18, 2, -4, 2, 3, -4, 13, -4, 23, 7))),
    curve("pebble", sketch(points(3, 3, 10, 11, 19, 4, 17, -10, 6, -10), { form: "polygon", closed: true })),
    curve("arch", sketch(points(-19, -10, -11, 13, -2, -10), { form: "polygon", degree: 2, weights: [1, 5, 1] })),
  ],
};
