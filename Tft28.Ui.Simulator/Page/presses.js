// @ts-check
// All that the page holds down. A press that the page can no longer follow is cancelled, and never clicks.

import { on, send } from "./connection.js";

/** A device cancels after a second without this. */
const HOLD_EVERY_MS = 200;

/**
 * What is down, each with how to forget it.
 * @type {Map<string, () => void>}
 */
const held = new Map();

/** @type {import("./connection.js").About | undefined} */
let about;

/**
 * Notes a press.
 * @param {string} name
 * @param {() => void} [forget] Runs when it ends, in any way.
 * @returns {boolean} False if it is down already, or nothing can be pressed.
 */
export function begin(name, forget = () => {}) {
  const isPossible = !!about?.allowsControl && !held.has(name);
  if (isPossible) {
    held.set(name, forget);
  }
  return isPossible;
}

/**
 * @param {string} name
 * @returns {boolean} Whether it was still down.
 */
export function end(name) {
  held.get(name)?.();
  return held.delete(name);
}

export function cancelAll() {
  if (held.size > 0) {
    send("cancel");
    [...held.keys()].forEach(end);
  }
}

setInterval(() => held.size > 0 && about?.isRemote && send("hold"), HOLD_EVERY_MS);
addEventListener("blur", cancelAll);
on("about", (said) => {
  cancelAll();
  about = said;
});
on("offline", () => {
  cancelAll();
  about = undefined;
});
