// Marks the page as busy while any work is under way, for screen readers and for the bar that shows a long wait.

let underWay = 0;

/**
 * @template T
 * @param {Promise<T>} work
 * @returns {Promise<T>}
 */
export async function whileBusy(work) {
  underWay++;
  document.body.ariaBusy = "true";
  try {
    return await work;
  } finally {
    // Not at once, so that the page stays busy if this work leads to more.
    setTimeout(() => {
      document.body.ariaBusy = String(--underWay > 0);
    });
  }
}
