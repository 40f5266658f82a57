// @ts-check
// The header: what is shown, and whether it is there.

import { on } from "./connection.js";
import { byId } from "./dom.js";

on("about", (/** @type {import("./connection.js").About} */ about) => {
  document.body.classList.remove("offline");
  byId("module").textContent = about.module;
  byId("status").textContent = about.touch.toUpperCase();
});

on("offline", () => {
  document.body.classList.add("offline");
  byId("status").textContent = "The program is not running. Waiting for it…";
});
