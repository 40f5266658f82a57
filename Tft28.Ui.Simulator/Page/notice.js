// @ts-check
// A line under the module that says why something did not happen.

import { on } from "./connection.js";
import { byId } from "./dom.js";

const SHOWN_MS = 6000;

let timer = 0;

/** @param {string} text */
export function notify(text) {
  byId("notice").textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => (byId("notice").textContent = ""), SHOWN_MS);
}

on("notice", notify);
