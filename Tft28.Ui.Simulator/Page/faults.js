// @ts-check
// The Faults tab.

import { on, send } from "./connection.js";
import { element, group } from "./dom.js";
import { addTab } from "./tabs.js";

/** @type {Map<string, HTMLButtonElement>} */
const lasting = new Map();

const noRefresh = element("p", { className: "hint", hidden: true }, "Tft28:Screen:Refresh is off, so nothing mends what the driver is not told of.");

/**
 * @param {HTMLButtonElement} button
 * @param {string} outcome
 */
function explained(button, outcome) {
  return element("div", { className: "explained" }, button, element("p", { className: "hint" }, outcome));
}

/**
 * @param {string} name
 * @param {string} label
 * @param {string} outcome
 */
function once(name, label, outcome) {
  return explained(element("button", { onclick: () => send("fault", name) }, label), outcome);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {string} outcome
 */
function untilUndone(name, label, outcome) {
  const button = element("button", { ariaPressed: "false", onclick: () => send("fault", name, button.ariaPressed === "true" ? "off" : "on") }, label);
  lasting.set(name, button);
  return explained(button, outcome);
}

addTab("Faults", { isOffered: (about) => about.isEmulated }).append(
  group(
    "Panel",
    once("reset", "Reset silently", "As a discharge does. It goes blank, and is set up again."),
    once("register", "Garble a register", "One at random: it may invert, scroll or not show."),
    once("memory", "Garble the memory", "Wrong colours, until the next refresh."),
    noRefresh,
  ),
  group(
    "Bus",
    once("write", "Fail a write", "The backlight goes off, and the panel is reopened."),
    untilUndone("unplugged", "Unplug", "Every transfer fails, until you press this again."),
  ),
  group(
    "Touch",
    untilUndone("silent", "Silence the chip", "A press is cancelled, and the chip is retried."),
    untilUndone("noisy", "Make the film noisy", "Jitter and wild readings. For resistive touch only."),
  ),
  group(
    "Application",
    once("throw", "Throw an exception", "It is logged and shown, and the screen stays live."),
    once("block", "Block the UI thread", "The glass is marked as frozen, and recovers."),
  ),
);

on("about", (/** @type {import("./connection.js").About} */ about) => {
  lasting.get("silent")?.toggleAttribute("disabled", about.touch === "None");
  lasting.get("noisy")?.toggleAttribute("disabled", about.touch === "None" || about.touch === "Ft6336");
});

on("faults", (/** @type {Record<string, boolean>} */ faults) => {
  lasting.forEach((button, name) => (button.ariaPressed = `${faults[name]}`));
  noRefresh.hidden = faults.refreshes;
});
