// @ts-check
// The module's keys: buttons in the page, and the computer's keyboard while the glass has the focus.

import { send } from "./connection.js";
import { element } from "./dom.js";
import { glass } from "./glass.js";
import { begin, cancelAll, end } from "./presses.js";

const REPEAT_AFTER_MS = 500;
const REPEAT_EVERY_MS = 100;

/** Tab and the function keys stay the browser's. */
const KEYBOARD = new Map([
  ["Escape", "Back"],
  ...["Up", "Down", "Left", "Right"].map((name) => /** @type {const} */ ([`Arrow${name}`, name])),
  ...["Enter", "Backspace", "Delete", "Home", "End", "PageUp", "PageDown"].map((name) => /** @type {const} */ ([name, name])),
]);

/**
 * What each key of the keyboard typed when it went down, which Shift may have changed by the time it comes up.
 * @type {Map<string, string>}
 */
const typed = new Map();

/**
 * Presses a key, which repeats until it is released.
 * @param {string} key
 */
function press(key) {
  let timer = 0;
  if (begin(`key ${key}`, () => clearTimeout(timer))) {
    send("key", "down", key);
    timer = setTimeout(function repeat() {
      send("key", "repeat", key);
      timer = setTimeout(repeat, REPEAT_EVERY_MS);
    }, REPEAT_AFTER_MS);
  }
}

/** @param {string} key */
function release(key) {
  if (end(`key ${key}`)) {
    send("key", "up", key);
  }
}

/**
 * A button that holds a key down for as long as it is pressed.
 * @param {string} key Its name in the Key enum.
 * @param {string} face
 * @param {string} name For those who cannot see the face.
 */
export function keyButton(key, face = key, name = key) {
  const button = element("button", { ariaLabel: name, title: name }, face);
  button.onpointerdown = (event) => {
    if (event.button === 0) {
      button.setPointerCapture(event.pointerId);
      press(key);
    }
  };
  button.onpointerup = () => release(key);
  button.onpointercancel = cancelAll;
  button.oncontextmenu = (event) => event.preventDefault();

  // A click with no pointer comes from the keyboard or a screen reader.
  button.onclick = (event) => {
    if (event.detail === 0) {
      press(key);
      release(key);
    }
  };
  return button;
}

glass.addEventListener("keydown", (event) => {
  const key = KEYBOARD.get(event.key) ?? ([...event.key].length === 1 ? `Character ${event.key}` : null);
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  if (key && !isShortcut) {
    event.preventDefault();
    if (!event.repeat) {
      typed.set(event.code, key);
      press(key);
    }
  }
});
glass.addEventListener("keyup", (event) => {
  release(typed.get(event.code) ?? "");
  typed.delete(event.code);
});

// The key's release would go elsewhere.
glass.addEventListener("blur", () => {
  if (typed.size > 0) {
    typed.clear();
    cancelAll();
  }
});
