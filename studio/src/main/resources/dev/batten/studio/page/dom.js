// Small helpers for elements and canvases. Text goes into the page as text alone, never as markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${type.name} named ${id}.`);
  }
  return found;
}

export const part = (/** @type {string} */ id) => element(id, HTMLElement);
export const input = (/** @type {string} */ id) => element(id, HTMLInputElement);
export const menu = (/** @type {string} */ id) => element(id, HTMLSelectElement);
export const button = (/** @type {string} */ id) => element(id, HTMLButtonElement);

/**
 * @param {string} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Shows a value in a field. While that value stays the same, what the user is typing there is left alone.
 * @param {HTMLInputElement} field
 * @param {string | number} value
 */
export function show(field, value) {
  const text = String(value);
  if (field.dataset.shown !== text || field !== document.activeElement) {
    field.dataset.shown = text;
    field.value = text;
  }
}

/**
 * Clears a canvas, and returns a pen that works in CSS pixels and is sharp on any screen.
 * @param {HTMLCanvasElement} canvas
 * @param {HTMLElement} [model] whose size it takes
 */
export function freshPen(canvas, model = canvas) {
  const [width, height] = [model.clientWidth, model.clientHeight].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
  }
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.reset();
  pen.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(pen, { lineJoin: "round", lineCap: "round", font: "11px system-ui, sans-serif" });
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[][][]} lines polylines, in pixels
 * @param {string} colour
 * @param {number} width
 */
export function stroke(pen, lines, colour, width) {
  pen.beginPath();
  for (const line of lines) {
    line.forEach(([x, y], i) => {
      if (i === 0) {
        pen.moveTo(x, y);
      }
      pen.lineTo(x, y);
    });
  }
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}
