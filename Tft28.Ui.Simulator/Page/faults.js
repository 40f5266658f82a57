// @ts-check
// The Faults tab.

import { on, send } from "./connection.js";
import { element, group, isPressed } from "./dom.js";
import { addTab } from "./tabs.js";

/** @type {Map<string, HTMLButtonElement>} */
const lastingFaults = new Map();

const noRefresh = element(
  "p",
  { className: "hint", hidden: true },
  "Tft28:Screen:Refresh is off, so nothing mends what the driver is not told of.",
);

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
function momentaryFault(name, label, outcome) {
  return explained(element("button", { onclick: () => send("fault", name) }, label), outcome);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {string} outcome
 */
function lastingFault(name, label, outcome) {
  const button = element("button", { ariaPressed: "false" }, label);
  button.onclick = () => send("fault", name, isPressed(button) ? "off" : "on");
  lastingFaults.set(name, button);
  return explained(button, outcome);
}

addTab("Faults", { isOffered: (about) => !about.isRemote }).append(
  group(
    "Panel",
    momentaryFault("reset", "Reset silently", "As a discharge does. It goes blank, and is set up again."),
    momentaryFault("register", "Garble a register", "One at random: it may invert, scroll or not show."),
    momentaryFault("memory", "Garble the memory", "Wrong colours, until the next refresh."),
    noRefresh,
  ),
  group(
    "Bus",
    momentaryFault("write", "Fail a write", "The backlight goes off, and the panel is reopened."),
    lastingFault("unplugged", "Unplug", "Every transfer fails, until you press this again."),
  ),
  group(
    "Touch",
    lastingFault("silent", "Silence the chip", "A press is cancelled, and the chip is retried."),
    lastingFault("noisy", "Make the film noisy", "Jitter and wild readings. For resistive touch only."),
  ),
  group(
    "Application",
    momentaryFault("throw", "Throw an exception", "It is logged and shown, and the screen stays live."),
    momentaryFault("block", "Block the UI thread", "The glass is marked as frozen, and recovers."),
  ),
);

on("about", (/** @type {import("./connection.js").About} */ about) => {
  lastingFaults.get("silent")?.toggleAttribute("disabled", about.touch === null);
  lastingFaults.get("noisy")?.toggleAttribute("disabled", about.touch?.kind !== "Resistive");
});

on("faults", (/** @type {Record<string, boolean>} */ faults) => {
  lastingFaults.forEach((button, name) => (button.ariaPressed = `${faults[name]}`));
  noRefresh.hidden = faults.refreshes;
});
