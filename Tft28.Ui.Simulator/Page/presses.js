// @ts-check
// All that the page holds down. A press that the page can no longer follow is cancelled, and never clicks.

import { on, send } from "./connection.js";

/** A device cancels after a second without this. */
const HOLD_EVERY_MS = 200;

/**
 * What is down, each with what to do when it ends.
 * @type {Map<string, () => void>}
 */
const held = new Map();

/** @type {import("./connection.js").About | undefined} */
let about;

export function canPress() {
  return about?.allowsControl ?? false;
}

/** @param {string} name */
export function isHeld(name) {
  return held.has(name);
}

/**
 * @param {string} name
 * @param {() => void} onEnd Runs when the press ends, in any way.
 */
export function beginPress(name, onEnd) {
  held.set(name, onEnd);
}

/** @param {string} name */
export function endPress(name) {
  held.get(name)?.();
  held.delete(name);
}

export function cancelAll() {
  if (held.size > 0) {
    send("cancel");
    [...held.keys()].forEach(endPress);
  }
}

function reportHold() {
  if (held.size > 0 && about?.isRemote) {
    send("hold");
  }
}

setInterval(reportHold, HOLD_EVERY_MS);
addEventListener("blur", cancelAll);
on("about", (received) => {
  cancelAll();
  about = received;
});
on("offline", () => {
  cancelAll();
  about = undefined;
});
