// @ts-check
// Plays the pointers on the glass as fingers, unless a tool has taken them.

import { on, send } from "./connection.js";
import { glass, pixelAt } from "./glass.js";

/**
 * @typedef {object} Picker
 * @property {(pixel: { x: number, y: number } | null) => void} [hover] Gets null when the pointer leaves the glass.
 * @property {(pixel: { x: number, y: number }) => void} pick
 */

/**
 * The pointer that plays each of the two fingers, or null where that finger is up.
 * @type {(number | null)[]}
 */
const fingers = [null, null];

/** @type {Picker | null} */
let picker = null;

/**
 * Gives the pointer to a tool, so that it no longer touches the screen; null gives it back.
 * @param {Picker | null} taker
 */
export function takePointer(taker) {
  picker = taker;
  glass.classList.toggle("picking", taker !== null);
}

/** @param {PointerEvent} event */
function land(event) {
  const finger = fingers.indexOf(null);
  if (picker) {
    picker.pick(pixelAt(event));
  } else if (finger >= 0 && event.button === 0) {
    fingers[finger] = event.pointerId;
    glass.setPointerCapture(event.pointerId);
    move(event);
  }
}

/** @param {PointerEvent} event */
function move(event) {
  const [finger, pixel] = [fingers.indexOf(event.pointerId), pixelAt(event)];
  picker?.hover?.(pixel);
  if (finger >= 0) {
    send("touch", finger, pixel.x, pixel.y);
  }
}

/** @param {PointerEvent} event */
function lift(event) {
  const finger = fingers.indexOf(event.pointerId);
  if (finger >= 0) {
    fingers[finger] = null;
    send("lift", finger);
  }
}

glass.addEventListener("pointerdown", land);
glass.addEventListener("pointermove", move);
glass.addEventListener("pointerup", lift);
glass.addEventListener("pointercancel", lift);
glass.addEventListener("pointerleave", () => picker?.hover?.(null));
glass.addEventListener("contextmenu", (event) => event.preventDefault());
on("offline", () => fingers.fill(null));
