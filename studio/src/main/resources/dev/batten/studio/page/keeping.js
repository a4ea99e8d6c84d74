// Keeps the work in the browser's database, so that a reload loses nothing. Web storage is too small for real files.

import { whileBusy } from "./busy.js";
import { complain } from "./messages.js";
import { oneAtATime, start } from "./server.js";
import { state, work } from "./store.js";

/** @import {Work} from "./store.js" */
/** @import {Sheet} from "./types.js" */
/** @typedef {{key: string, fingerprint: string, time: number, work: Work}} Kept */

/** Each tab leaves a record, and only this many of the newest stay. */
const RECORDS = 10;

/** In milliseconds: longer than the gaps within one turn of the wheel. */
const PAUSE = 300;

/** @type {Sheet | undefined} */
let keptSheet;
let pause = 0;
let pointerIsDown = false;
let warned = false;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @type {Promise<IDBDatabase> | undefined} */
let database;

async function records() {
  if (!database) {
    const opening = indexedDB.open("batten-studio");
    opening.onupgradeneeded = () => opening.result.createObjectStore("work", { keyPath: "key" });
    database = result(opening);
  }
  return (await database).transaction("work", "readwrite").objectStore("work");
}

/** Two tabs must not write over each other, nor may work on one file hide another that is served on the same port. */
function ownKey() {
  sessionStorage.tab ??= crypto.randomUUID();
  return `${start.fingerprint} ${sessionStorage.tab}`;
}

/**
 * Returns this tab's work or, in a new tab, the latest that began with the same drawing.
 * @returns {Promise<Work | undefined>}
 */
export async function keptWork() {
  const store = await records();
  /** @type {Kept[]} */
  const all = await result(store.getAll());
  all.sort((a, b) => b.time - a.time);
  for (const old of all.slice(RECORDS)) {
    store.delete(old.key);
  }
  const own = all.find((kept) => kept.key === ownKey());
  return (own ?? all.find((kept) => kept.fingerprint === start.fingerprint))?.work;
}

async function put() {
  const store = await records();
  store.put({ key: ownKey(), fingerprint: start.fingerprint, time: Date.now(), work: work() });
  store.transaction.commit();
  await new Promise((resolve, reject) => {
    store.transaction.oncomplete = resolve;
    store.transaction.onabort = () => reject(store.transaction.error);
  });
}

const save = oneAtATime(async () => {
  keptSheet = state.sheet;
  await put().catch(() => {
    if (!warned) {
      complain("This browser will not store your work, so download it before you reload.");
    }
    warned = true;
  });
});

/** A large drawing is slow to store, so a drag waits for its end and a zoom for a pause. Other edits are stored at once. */
export async function keep() {
  clearTimeout(pause);
  if (pointerIsDown) {
    return;
  }
  if (state.sheet === keptSheet) {
    pause = setTimeout(save, PAUSE);
  } else {
    await save();
  }
}

addEventListener("pointerdown", () => {
  pointerIsDown = true;
});

// A menu that opens under the pointer swallows its release.
for (const end of ["pointerup", "pointercancel", "contextmenu", "change"]) {
  addEventListener(end, () => {
    pointerIsDown = false;
    whileBusy(keep());
  });
}
