// @ts-check
// The picture, and the layer above it.

import { on, send } from "./connection.js";
import { byId } from "./dom.js";

const HEADER_BYTES = 8;

/** Its width and height are the screen's, in the screen's own pixels. */
export const glass = /** @type {HTMLCanvasElement} */ (byId("glass"));

/** Each child covers the glass exactly, and takes no pointer. */
export const overlay = byId("overlay");

const context = /** @type {CanvasRenderingContext2D} */ (glass.getContext("2d"));

let isRemote = false;

/**
 * Calls back at the start, and whenever the glass is turned, zoomed or another size.
 * @param {() => void} callback
 */
export function onGlassResized(callback) {
  new ResizeObserver(callback).observe(glass);
}

/**
 * The pixel of the screen under a pointer, which may lie beyond the edge.
 * @param {MouseEvent} event
 */
export function pixelAt(event) {
  const box = glass.getBoundingClientRect();
  return {
    x: Math.floor(((event.clientX - box.left) * glass.width) / box.width),
    y: Math.floor(((event.clientY - box.top) * glass.height) / box.height),
  };
}

on("about", (/** @type {import("./connection.js").About} */ about) => (isRemote = about.isRemote));

on("picture", (/** @type {ArrayBuffer} */ message) => {
  const [width, height, top] = new Uint16Array(message, 0, 3);
  if (glass.width !== width || glass.height !== height) {
    glass.width = width;
    glass.height = height;
    glass.dispatchEvent(new Event("resize"));
  }
  if (message.byteLength > HEADER_BYTES) {
    context.putImageData(new ImageData(new Uint8ClampedArray(message, HEADER_BYTES), width), 0, top);
  }

  // A device sends its next picture only after this, and lets touches reach only what this one shows.
  if (isRemote) {
    send("seen");
  }
});

on("paused", (/** @type {boolean} */ isPaused) => {
  if (isPaused) {
    context.clearRect(0, 0, glass.width, glass.height);
  }
});
