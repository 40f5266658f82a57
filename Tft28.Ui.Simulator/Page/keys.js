// @ts-check
// The module's keys: buttons in the page, and the computer's keyboard while the glass has the focus.

import { send } from "./connection.js";
import { element } from "./dom.js";
import { glass } from "./glass.js";
import { beginPress, canPress, cancelAll, endPress, isHeld } from "./presses.js";

const REPEAT_AFTER_MS = 500;
const REPEAT_EVERY_MS = 100;

/** Tab and the function keys stay the browser's. */
const KEYBOARD = new Map([
  ["Escape", "Back"],
  ["ArrowUp", "Up"],
  ["ArrowDown", "Down"],
  ["ArrowLeft", "Left"],
  ["ArrowRight", "Right"],
  ["Enter", "Enter"],
  ["Backspace", "Backspace"],
  ["Delete", "Delete"],
  ["Home", "Home"],
  ["End", "End"],
  ["PageUp", "PageUp"],
  ["PageDown", "PageDown"],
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
  if (!canPress() || isHeld(`key ${key}`)) {
    return;
  }

  let timer = setTimeout(repeat, REPEAT_AFTER_MS);
  beginPress(`key ${key}`, () => clearTimeout(timer));
  send("key", "down", key);

  function repeat() {
    send("key", "repeat", key);
    timer = setTimeout(repeat, REPEAT_EVERY_MS);
  }
}

/** @param {string} key */
function release(key) {
  if (isHeld(`key ${key}`)) {
    endPress(`key ${key}`);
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
  const isCharacter = [...event.key].length === 1;
  const key = isCharacter ? `Character ${event.key}` : KEYBOARD.get(event.key);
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
