// @ts-check
// Plays the pointers on the glass as fingers, unless a tool has taken them.

import { canPinch, on, send } from "./connection.js";
import { byId, element } from "./dom.js";
import { glass, pixelAt } from "./glass.js";
import { notify } from "./notice.js";
import { begin, cancelAll, end } from "./presses.js";

/** @typedef {{ x: number, y: number }} Pixel */

/**
 * @typedef {object} Picker
 * @property {(pixel: Pixel | null) => void} [hover] Gets null when the pointer leaves the glass.
 * @property {(pixel: Pixel) => void} pick
 */

/** How far each finger of a mouse's pinch lands from the pointer, and how near it may come. */
const PINCH_START = 30;
const PINCH_LEAST = 4;

/**
 * The pointer that plays each of the two fingers, or null where that finger is up.
 * @type {(number | null)[]}
 */
const fingers = [null, null];

const marks = fingers.map(() => byId("fingers").appendChild(element("div", { hidden: true })));

/**
 * While one pointer plays both fingers, the point between them.
 * @type {Pixel | null}
 */
let pinchCenter = null;

/** @type {Picker | null} */
let picker = null;

let feelsTwo = true;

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
  const isPinch = event.shiftKey && fingers.every((pointer) => pointer === null);
  if (picker) {
    picker.pick(pixelAt(event));
  } else if ((isPinch || fingers[0] !== null) && !feelsTwo) {
    notify("A pinch needs capacitive touch. Choose it under Module.");
  } else if (event.button === 0) {
    pinchCenter = isPinch ? pixelAt(event) : pinchCenter;
    (isPinch ? [0, 1] : [fingers.indexOf(null)]).forEach((finger) => take(finger, event));
    move(event);
  }
}

/**
 * @param {number} finger
 * @param {PointerEvent} event
 */
function take(finger, event) {
  if (finger >= 0 && begin(`finger ${finger}`, () => ([fingers[finger], marks[finger].hidden, pinchCenter] = [null, true, null]))) {
    fingers[finger] = event.pointerId;
    glass.setPointerCapture(event.pointerId);
  }
}

/** @param {PointerEvent} event */
function move(event) {
  const pixel = pixelAt(event);
  picker?.hover?.(pixel);
  for (const finger of playedBy(event)) {
    const { x, y } = pinchCenter ? pinched(pinchCenter, pixel, finger) : pixel;
    send("touch", finger, x, y);
    marks[finger].hidden = !pinchCenter;
    Object.assign(marks[finger].style, { left: `${(100 * x) / glass.width}%`, top: `${(100 * y) / glass.height}%` });
  }
}

/**
 * Dragging to the right spreads the fingers, to the left closes them, and up or down turns them.
 * @param {Pixel} center
 * @param {Pixel} pointer
 * @param {number} finger
 */
function pinched(center, pointer, finger) {
  const side = finger === 0 ? 1 : -1;
  return { x: center.x + side * Math.max(PINCH_LEAST, PINCH_START + pointer.x - center.x), y: center.y + side * (pointer.y - center.y) };
}

/** @param {PointerEvent} event */
function lift(event) {
  playedBy(event).forEach((finger) => end(`finger ${finger}`) && send("lift", finger));
}

/** @param {PointerEvent} event */
function playedBy(event) {
  return [0, 1].filter((finger) => fingers[finger] === event.pointerId);
}

glass.addEventListener("pointerdown", land);
glass.addEventListener("pointermove", move);
glass.addEventListener("pointerup", lift);
glass.addEventListener("pointercancel", cancelAll);
glass.addEventListener("pointerleave", () => picker?.hover?.(null));
glass.addEventListener("contextmenu", (event) => event.preventDefault());
on("about", (/** @type {import("./connection.js").About} */ about) => (feelsTwo = canPinch(about)));
