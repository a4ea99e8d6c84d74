// Questions to the server, which does all the geometry.

import { whileBusy } from "./busy.js";

/** @import {Catalogue, Opened} from "./types.js" */

/**
 * Posts a question and returns the answer. Throws an error whose message is a sentence for the user.
 * @param {string} question
 * @param {object | Blob} body
 * @returns {Promise<any>}
 */
export function ask(question, body) {
  return whileBusy(post(question, body));
}

/**
 * @param {string} question
 * @param {object | Blob} body
 */
async function post(question, body) {
  const request = { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`api/${question}`, request).catch(() => {
    throw new Error(
      `The studio does not answer. Your work is kept: start it again as before, with --port ${location.port}.`,
    );
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/** @type {{catalogue: Catalogue, opened?: Opened, fingerprint: string}} */
export const start = await ask("start", {});
export const catalogue = start.catalogue;

/**
 * Wraps work so that one run is under way at a time, and calls that come meanwhile lead to just one more. A drag
 * therefore never queues up stale questions. The promise settles once no run is left.
 * @param {() => Promise<void>} work
 * @returns {() => Promise<void>}
 */
export function oneAtATime(work) {
  /** @type {Promise<void> | undefined} */
  let running;
  let wanted = false;
  async function drain() {
    try {
      while (wanted) {
        wanted = false;
        await work();
      }
    } finally {
      running = undefined;
    }
  }
  return () => {
    wanted = true;
    running ??= drain();
    return running;
  };
}
