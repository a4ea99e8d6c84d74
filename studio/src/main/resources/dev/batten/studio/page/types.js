// The data that the page keeps, and what the server says about it. No value here is changed once made.

/** @typedef {number[]} Vector x, y and z */
/** @typedef {Record<string, any>} Values the values of a curve type, or the options of a scheme */

/**
 * A curve made from points: either it runs through them, or they are its control polygon.
 * @typedef {object} Sketch
 * @property {"through" | "polygon"} form
 * @property {Vector[]} points
 * @property {number[]} weights one for each point; only a polygon uses them
 * @property {number} degree
 * @property {string} scheme
 * @property {Values} options
 * @property {string} clamping
 * @property {boolean} closed
 * @property {number[]} [knots] a polygon's own, from a file or an insertion; without them the scheme makes knots
 */

/** @typedef {{form: "typed", type: string, values: Values}} Typed a curve made by one of the kernel's types */
/** @typedef {Sketch | Typed} Recipe */
/** @typedef {{id: number, name: string, group: string, level: number, colour?: string, recipe: Recipe}} Curve */

/**
 * The drawing. Its stamp stays the same through edits, and differs for each drawing that is opened.
 * @typedef {{name: string, unit: string, stamp: number, curves: Curve[]}} Sheet
 */

/** @typedef {{name: string, right: Vector, up: Vector, axes: string[]}} View axes is empty for a slanted view */
/** @typedef {{view: View, x: number, y: number, scale: number}} Camera the middle, and pixels to the unit */

/** @typedef {{name: string, kind: string, description: string, required: boolean, example?: any}} Parameter */
/** @typedef {{name: string, description: string, parameters: Parameter[]}} Extension */

/**
 * What the kernel has installed.
 * @typedef {object} Catalogue
 * @property {Extension[]} types
 * @property {Extension[]} schemes
 * @property {{name: string, description: string, ending: string}[]} formats those that can be written
 * @property {string[]} units
 * @property {View[]} views
 * @property {string[]} palette
 * @property {number} largestRequest in bytes
 */

/**
 * A drawing as it is read.
 * @typedef {object} Opened
 * @property {string} name
 * @property {string} unit
 * @property {Omit<Curve, "id">[]} curves
 * @property {View} view
 * @property {Vector[]} extent points that roughly bound it in that view
 * @property {string[]} notes
 */

/** @typedef {{line: Vector[], centre: Vector, radius: number}} Outline a polyline, and a sphere around it */
/** @typedef {{outline?: Outline, problem?: string}} Shape */

/**
 * What is shown of the selected curve alone.
 * @typedef {object} Detail
 * @property {number[]} domain
 * @property {number} length
 * @property {Vector[][]} comb each tooth's foot, and its direction with a length of at most 1
 * @property {{degree: number, rational: boolean, controlPoints: Vector[], knots: number[], knotPoints: Vector[]}} [nurbs]
 * @property {Vector[][]} [basis] each function's graph, in the unit square
 */

/** @typedef {{kind: "crossing" | "tangency" | "overlap", points: Vector[]}} Mark */

export {};
