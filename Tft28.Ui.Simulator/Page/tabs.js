// @ts-check
// The side panel's tabs.

import { on } from "./connection.js";
import { byId, element } from "./dom.js";

/** @typedef {import("./connection.js").About} About */

/**
 * @typedef {object} TabOptions
 * @property {(about: About) => boolean} [isOffered] Whether this program gets the tab; by default it does.
 * @property {(isOpen: boolean) => void} [onToggle] Runs when the tab is opened or left, and for the open tab
 * after each "about".
 */

const STORED = "tft28.tab";

/** @type {({ button: HTMLButtonElement, panel: HTMLElement } & TabOptions)[]} */
const tabs = [];

/**
 * Adds a tab after those that there are.
 * @param {string} title
 * @param {TabOptions} options
 * @returns {HTMLElement} Its panel, a column to append groups to.
 */
export function addTab(title, options = {}) {
  const id = `tab-${tabs.length}`;
  const button = element("button", { id, role: "tab", hidden: true, onkeydown: onKeyDown }, title);
  const panel = element("div", { id: `${id}-panel`, role: "tabpanel", hidden: true });
  button.setAttribute("aria-controls", panel.id);
  panel.setAttribute("aria-labelledby", id);
  button.onclick = () => {
    sessionStorage.setItem(STORED, title);
    open(button);
  };
  tabs.push({ button, panel, ...options });
  byId("tabs").append(button);
  byId("panels").append(panel);
  return panel;
}

function offered() {
  return tabs.map((tab) => tab.button).filter((button) => !button.hidden);
}

/** @param {HTMLButtonElement | undefined} chosen */
function open(chosen) {
  for (const { button, panel, onToggle } of tabs) {
    const isOpen = button === chosen;
    const wasOpen = !panel.hidden;
    button.ariaSelected = `${isOpen}`;
    button.tabIndex = isOpen ? 0 : -1;
    panel.hidden = !isOpen;
    if (isOpen || wasOpen) {
      onToggle?.(isOpen);
    }
  }
}

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  const buttons = offered();
  const at = buttons.findIndex((button) => button === event.target);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % buttons.length, Home: 0, End: -1 }[event.key];
  if (to !== undefined) {
    event.preventDefault();
    buttons.at(to)?.focus();
    buttons.at(to)?.click();
  }
}

on("about", (/** @type {About} */ about) => {
  tabs.forEach((tab) => (tab.button.hidden = tab.isOffered?.(about) === false));
  const remembered = offered().find((button) => button.textContent === sessionStorage.getItem(STORED));
  open(remembered ?? offered()[0]);
});
