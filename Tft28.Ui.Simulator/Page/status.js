// @ts-check
// The header and the veil over the glass: what is shown, and how it is doing.

import { on } from "./connection.js";
import { byId, element } from "./dom.js";

/**
 * @typedef {object} State
 * @property {number} backlight How bright it looks, from 0 to 1.
 * @property {boolean} isAsleep
 * @property {boolean} isBlocked
 * @property {number} rotation
 * @property {boolean} isDisplayWorking
 * @property {boolean} isTouchWorking
 * @property {number} recoveries
 * @property {number | null} tornFrames Only an emulated panel counts them.
 */

/** A viewer of a device must still make out a screen that has dimmed. */
const MIN_REMOTE_BRIGHTNESS = 0.5;

/** @type {State | undefined} */
let state;
let isRemote = false;
let isPaused = false;

/** @param {import("./connection.js").About} about */
function describe(about) {
  const mode = about.isRemote ? "Remote view" : "Simulator";
  isRemote = about.isRemote;
  document.title = `${about.module} · Tft28.Ui ${mode.toLowerCase()}`;
  document.body.classList.remove("offline");
  document.body.classList.toggle("remote", isRemote);
  document.body.classList.toggle("watching", !about.allowsControl);
  byId("mode").textContent = mode;
  byId("module").textContent = about.module;
  byId("status").textContent = isRemote ? rightsOf(about) : sensorOf(about);
  byId("help").textContent = about.allowsControl ? helpFor(about) : "";
}

/** @param {import("./connection.js").About} about */
function helpFor(about) {
  const pinching = about.canPinch ? ", and Shift-drag to pinch" : "";
  const scrolling = about.isRemote ? "" : " The wheel scrolls.";
  return `Click to touch${pinching}.${scrolling} While the glass has the focus, your keyboard is the module's.`;
}

/** @param {import("./connection.js").About} about */
function rightsOf(about) {
  return about.allowsControl ? "You control the device" : "View only";
}

/** @param {import("./connection.js").About} about */
function sensorOf({ touch }) {
  return touch ? `${touch.kind} touch, ${touch.name}` : "No touch controller";
}

/**
 * @param {string} text
 * @param {"good" | "bad" | ""} className
 */
function addLamp(text, className = "") {
  byId("health").append(element("li", { className }, text));
}

/** @param {State} now */
function showHealth(now) {
  byId("health").replaceChildren();
  if (now.isBlocked) {
    addLamp("UI thread blocked", "bad");
  }
  if (!now.isDisplayWorking) {
    addLamp("Display fault", "bad");
  }
  if (!now.isTouchWorking) {
    addLamp("Touch fault", "bad");
  }
  if (now.recoveries > 0) {
    addLamp(now.recoveries === 1 ? "1 recovery" : `${now.recoveries} recoveries`);
  }
  if (now.tornFrames) {
    addLamp(now.tornFrames === 1 ? "1 torn frame" : `${now.tornFrames} torn frames`);
  }
  if (now.isAsleep) {
    addLamp("Asleep");
  } else {
    addLamp("Awake", "good");
  }
  if (now.backlight > 0) {
    addLamp(`Backlight ${Math.round(100 * now.backlight)} %`, "good");
  } else {
    addLamp("Backlight off");
  }
}

/** @param {State} now */
function showBezel(now) {
  const brightness = isRemote ? Math.max(now.backlight, MIN_REMOTE_BRIGHTNESS) : now.backlight;
  byId("bezel").dataset.rotation = `${now.rotation}`;
  byId("bezel").style.setProperty("--backlight", `${brightness}`);
}

/**
 * The emulated glass shows its own faults. A device sends only its frames, so the page must say when the glass has
 * something else.
 */
function veilText() {
  if (isPaused) {
    return "Paused\nThe screen shows a PIN, a password or another secret.";
  }
  if (isRemote && state?.isBlocked) {
    return "The UI thread is blocked.\nThis picture is old.";
  }
  if (isRemote && state?.isDisplayWorking === false) {
    return "The display does not work.";
  }
  return state?.isAsleep ? "Asleep" : "";
}

function showVeil() {
  const text = veilText();
  byId("veil").textContent = text;
  byId("veil").hidden = text === "";
  document.body.classList.toggle("stale", text !== "");
}

on("about", describe);

on("state", (/** @type {State} */ now) => {
  state = now;
  showHealth(now);
  showBezel(now);
  showVeil();
});

on("paused", (/** @type {boolean} */ paused) => {
  isPaused = paused;
  showVeil();
});

on("offline", (/** @type {string} */ reason) => {
  state = undefined;
  isPaused = false;
  showVeil();
  document.body.classList.add("offline");
  byId("health").replaceChildren();
  const usualReason = isRemote ? "The device does not answer." : "The program is not running.";
  byId("status").textContent = reason || `${usualReason} Waiting for it…`;
});
