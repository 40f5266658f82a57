// @ts-check
// In the simulator, the wheel scrolls what is under the pointer.

import { on, send } from "./connection.js";
import { glass, pixelAt } from "./glass.js";

/** The page's pixels in a pixel, a line and a page, as a wheel's deltaMode numbers them. */
const UNIT_PIXELS = [1, 32, 400];

let isOffered = false;

/** A touchpad sends steps of less than a pixel of the screen, which must add up. */
let unsent = 0;

/** @param {WheelEvent} event */
function roll(event) {
  // With Ctrl, the wheel zooms the page.
  if (!isOffered || event.ctrlKey) {
    return;
  }

  event.preventDefault();
  const zoom = glass.getBoundingClientRect().width / glass.width;
  unsent += ((event.deltaY || event.deltaX) * UNIT_PIXELS[event.deltaMode]) / zoom;
  const distance = Math.trunc(unsent);
  unsent -= distance;
  if (distance !== 0) {
    const { x, y } = pixelAt(event);
    send("wheel", x, y, distance);
  }
}

glass.addEventListener("wheel", roll, { passive: false });
on("about", (/** @type {import("./connection.js").About} */ about) => (isOffered = !about.isRemote));
