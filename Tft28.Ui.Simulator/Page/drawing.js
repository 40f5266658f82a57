// @ts-check
// SVG, which takes its colours from the style sheet and stays sharp at any zoom.

import { glass, onGlassResized, overlay } from "./glass.js";

/** @typedef {[x: number, y: number, width: number, height: number]} Box */

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Node} children
 */
export function svg(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, `${value}`));
  made.append(...children);
  return made;
}

/**
 * The data of a path around each box.
 * @param {Box[]} boxes
 */
export function outline(boxes) {
  return boxes.map(([x, y, width, height]) => `M${x} ${y}h${width}v${height}h${-width}z`).join("");
}

/**
 * Adds a layer above the glass, whose units are the screen's pixels.
 * @param {string} id
 */
export function addLayer(id) {
  const layer = svg("svg", { id, class: "layer", preserveAspectRatio: "none", "aria-hidden": "true" });
  onGlassResized(() => layer.setAttribute("viewBox", `0 0 ${glass.width} ${glass.height}`));
  overlay.append(layer);
  return layer;
}
