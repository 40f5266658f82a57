// @ts-check
// The picture, and the layer above it.

import { on } from "./connection.js";
import { byId } from "./dom.js";

const HEADER_BYTES = 8;

/** Its width and height are the screen's, in the screen's own pixels. */
export const glass = /** @type {HTMLCanvasElement} */ (byId("glass"));

/** Each child covers the glass exactly, and takes no pointer. */
export const overlay = byId("overlay");

const context = /** @type {CanvasRenderingContext2D} */ (glass.getContext("2d"));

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

/** Only a whole zoom keeps every pixel the same size. */
function fit() {
  const bench = byId("bench");
  const room = Math.min((bench.clientWidth - 32) / glass.width, (bench.clientHeight - 32) / glass.height);
  glass.style.width = `${glass.width * Math.max(1, Math.floor(room))}px`;
}

on("picture", (/** @type {ArrayBuffer} */ message) => {
  const [width, height, top] = new Uint16Array(message, 0, 3);
  if (glass.width !== width || glass.height !== height) {
    [glass.width, glass.height] = [width, height];
    fit();
  }
  context.putImageData(new ImageData(new Uint8ClampedArray(message, HEADER_BYTES), width), 0, top);
});
addEventListener("resize", fit);
fit();
