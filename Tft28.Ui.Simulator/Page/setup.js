// @ts-check
// The Module tab. The program says what can be chosen, so nothing impossible is offered.

import { on, send } from "./connection.js";
import { element, group } from "./dom.js";
import { addTab } from "./tabs.js";

/**
 * @typedef {object} Setting
 * @property {string} name
 * @property {string} value
 * @property {string} hint
 * @property {{ value: string, label: string }[]} options
 */

/** @type {Map<string, { select: HTMLSelectElement, hint: HTMLElement }>} */
const fields = new Map();

/** @param {string} label */
function field(label) {
  const name = label.toLowerCase();
  const hint = element("p", { id: `${name}-hint`, className: "hint" });
  const select = element("select", { id: `${name}-choice`, onchange: () => send("choose", name, select.value) });
  select.setAttribute("aria-describedby", hint.id);
  fields.set(name, { select, hint });
  return element("div", { className: "field" }, element("label", { htmlFor: select.id }, label), select, hint);
}

addTab("Module", { isOffered: (about) => !about.isRemote }).append(
  group("Hardware", ...["Module", "Bus", "Clock", "Touch", "Backlight"].map(field)),
  group("Screen", ...["Rotation", "Theme", "Language", "Culture"].map(field)),
  element(
    "p",
    { className: "hint" },
    "The application keeps running, and the real drivers set up the new chips. " +
      "A restart brings the configured ones back.",
  ),
);

on("setup", (/** @type {Setting[]} */ settings) => {
  for (const { name, value, hint, options } of settings) {
    const shown = fields.get(name);
    if (shown) {
      shown.select.replaceChildren(...options.map((option) => new Option(option.label, option.value)));
      shown.select.value = value;
      shown.select.disabled = options.length < 2;
      shown.hint.textContent = hint;
    }
  }
});
