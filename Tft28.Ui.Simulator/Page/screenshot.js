// @ts-check
// Saves the glass as a PNG, pixel for pixel: with no zoom, no dimming and no overlay.

import { on } from "./connection.js";
import { byId, element } from "./dom.js";
import { glass } from "./glass.js";

const button = element("button", { onclick: save, disabled: true }, "Screenshot");

function save() {
  // Swedish writes a date and time as 2030-12-31 23:59:59.
  const time = new Date().toLocaleString("sv").replace(" ", "-").replaceAll(":", "");
  element("a", { href: glass.toDataURL("image/png"), download: `tft28-${time}.png` }).click();
}

byId("toolbar").append(button);
on("picture", () => (button.disabled = false));
on("paused", (/** @type {boolean} */ isPaused) => (button.disabled ||= isPaused));
