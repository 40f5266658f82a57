// @ts-check
// Plays the pointers on the glass as fingers, unless a tool has taken them.

import { on, send } from "./connection.js";
import { byId, element, percent } from "./dom.js";
import { glass, pixelAt } from "./glass.js";
import { notify } from "./notice.js";
import { beginPress, canPress, cancelAll, endPress } from "./presses.js";

/** @typedef {{ x: number, y: number }} Pixel */

/**
 * @typedef {object} Picker
 * @property {(pixel: Pixel | null) => void} [hover] Gets null when the pointer leaves the glass.
 * @property {(pixel: Pixel) => void} pick
 */

/** How far each finger of a mouse's pinch lands from the pointer, and how near it may come. */
const PINCH_START = 30;
const PINCH_MIN = 4;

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

let canPinch = true;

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
  if (picker) {
    picker.pick(pixelAt(event));
    return;
  }

  const isFirst = fingers.every((pointer) => pointer === null);
  const isMousePinch = event.shiftKey && isFirst;
  if ((isMousePinch || !isFirst) && !canPinch) {
    notify("A pinch needs capacitive touch. Choose it under Module.");
    return;
  }

  const freeFinger = fingers.indexOf(null);
  if (event.button !== 0 || freeFinger < 0 || !canPress()) {
    return;
  }

  if (isMousePinch) {
    pinchCenter = pixelAt(event);
    assign(0, event);
    assign(1, event);
  } else {
    assign(freeFinger, event);
  }
  move(event);
}

/**
 * @param {number} finger
 * @param {PointerEvent} event
 */
function assign(finger, event) {
  fingers[finger] = event.pointerId;
  glass.setPointerCapture(event.pointerId);
  beginPress(`finger ${finger}`, () => {
    fingers[finger] = null;
    marks[finger].hidden = true;
    pinchCenter = null;
  });
}

/** @param {PointerEvent} event */
function move(event) {
  const pixel = pixelAt(event);
  picker?.hover?.(pixel);
  for (const finger of playedBy(event)) {
    const { x, y } = pinchCenter ? pinched(pinchCenter, pixel, finger) : pixel;
    send("touch", finger, x, y);
    marks[finger].hidden = !pinchCenter;
    marks[finger].style.left = percent(x, glass.width);
    marks[finger].style.top = percent(y, glass.height);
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
  const across = Math.max(PINCH_MIN, PINCH_START + pointer.x - center.x);
  const down = pointer.y - center.y;
  return { x: center.x + side * across, y: center.y + side * down };
}

/** @param {PointerEvent} event */
function lift(event) {
  for (const finger of playedBy(event)) {
    endPress(`finger ${finger}`);
    send("lift", finger);
  }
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
on("about", (/** @type {import("./connection.js").About} */ about) => (canPinch = about.canPinch));
