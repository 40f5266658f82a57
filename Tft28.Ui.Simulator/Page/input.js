// @ts-check
// The Input tab: the application's own buttons, a knob, keys and a scanner.

import { MAX_MESSAGE_BYTES, on, send } from "./connection.js";
import { element, group } from "./dom.js";
import { keyButton } from "./keys.js";
import { knobRow } from "./knob.js";
import { notify } from "./notice.js";
import { addTab } from "./tabs.js";

const MAX_CODE_BYTES = MAX_MESSAGE_BYTES - "scan ".length;

const actions = element("div", { className: "row" });
const application = group("Application", actions);

const arrows = element(
  "div",
  { className: "keys" },
  keyButton("Back"),
  keyButton("Up", "↑"),
  keyButton("Tab"),
  keyButton("Left", "←"),
  keyButton("Enter"),
  keyButton("Right", "→"),
  keyButton("Backspace", "⌫"),
  keyButton("Down", "↓"),
  keyButton("Delete", "Del"),
);
const functionKeys = element(
  "div",
  { className: "keys wide" },
  ...Array.from({ length: 12 }, (_, index) => keyButton(`F${index + 1}`)),
);

const code = element("input", {
  ariaLabel: "Code to scan",
  placeholder: "A barcode or a card's number",
  required: true,
  spellcheck: false,
});
const scanner = element("form", { className: "row scanner", onsubmit: scan }, code, element("button", {}, "Scan"));

/** @param {SubmitEvent} event */
function scan(event) {
  event.preventDefault();
  if (new TextEncoder().encode(code.value).length > MAX_CODE_BYTES || /\p{Cc}/u.test(code.value)) {
    notify(`A code can have up to ${MAX_CODE_BYTES} bytes here, and no control character such as a tab.`);
  } else {
    send("scan", code.value);
  }
}

const panel = addTab("Input", { isOffered: (about) => about.allowsControl });
panel.append(
  application,
  element("div", { className: "front-panel" }, group("Knob", knobRow), group("Keys", arrows)),
  group("Function keys", functionKeys),
  group("Scanner", scanner),
);

on("about", (/** @type {import("./connection.js").About} */ about) => {
  application.hidden = about.isRemote;
  panel.inert = false;
});
on("paused", (/** @type {boolean} */ isPaused) => (panel.inert = isPaused));

on("actions", (/** @type {string[]} */ labels) => {
  const buttons = labels.map((label, index) => element("button", { onclick: () => send("action", index) }, label));
  actions.replaceChildren(...buttons);
  if (buttons.length === 0) {
    const hint = "AddSimulatorButton() puts buttons of your own here, such as “Present a card”.";
    actions.append(element("p", { className: "hint" }, hint));
  }
});
