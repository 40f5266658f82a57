// @ts-check
// The Trace tab: the latest commands that the panel was sent.

import { on, send } from "./connection.js";
import { element, isPressed, keepLast, listingRow } from "./dom.js";
import { pauseNotice } from "./secrecy.js";
import { addTab } from "./tabs.js";

/**
 * @typedef {object} Line
 * @property {number} time On the screen's clock, in milliseconds.
 * @property {"command" | "refresh" | "frame"} kind
 * @property {string} code
 * @property {string} name
 * @property {string} text
 */

const MAX_LINES = 500;

/** In the page's pixels. */
const NEAR_END = 24;

const pause = element("button", { ariaPressed: "false" }, "Pause");
const refresh = element("input", { type: "checkbox", onchange: subscribe });
const log = element("ol", { id: "trace", className: "listing mono", ariaLabel: "Commands", tabIndex: 0 });
const notice = element("div", { className: "notice-slot" }, pauseNotice());

/** The trace goes on behind another tab, where the faults are. */
let hasBegun = false;

/** Whether the newest line stays in sight, which it does until the user scrolls back. */
let follows = true;

function isPaused() {
  return isPressed(pause);
}

function subscribe() {
  if (!hasBegun || isPaused()) {
    send("trace", "off");
  } else {
    send("trace", refresh.checked ? "all" : "on");
  }
}

function follow() {
  if (follows && !panel.hidden) {
    log.scrollTop = log.scrollHeight;
  }
}

/** @param {Line} line */
function rowOf({ time, kind, code, name, text }) {
  const row = listingRow(time, kind === "frame" ? { text } : { code, name, text });
  row.className = kind;
  return row;
}

const panel = addTab("Trace", {
  onToggle(isOpen) {
    hasBegun ||= isOpen;
    subscribe();
    follow();
  },
});

pause.onclick = () => {
  pause.ariaPressed = `${!isPaused()}`;
  notice.hidden = isPaused();
  subscribe();
};
log.onscroll = () => (follows = log.scrollHeight - log.scrollTop - log.clientHeight < NEAR_END);

on("commands", (/** @type {{ dropped: number, lines: Line[] }} */ { dropped, lines }) => {
  if (isPaused()) {
    return;
  }

  // Lines are dropped only from a batch that fills the list, and the older ones must not seem to lead up to it.
  if (dropped > 0) {
    log.replaceChildren(element("li", { className: "frame" }, `${dropped} earlier lines were left out`));
    log.append(...lines.map(rowOf));
  } else {
    log.append(...lines.map(rowOf));
    keepLast(log, MAX_LINES);
  }
  follow();
});
on("about", subscribe);

// A program's last lines stay while it is gone, since they may show why.
on("online", () => {
  log.replaceChildren();
  follows = true;
});

panel.classList.add("filled");
panel.append(
  element(
    "div",
    { className: "row tool-bar" },
    pause,
    element("button", { onclick: () => log.replaceChildren() }, "Clear"),
    element("label", { title: "The upkeep that mends the panel between frames" }, refresh, "Include the refresh"),
  ),
  notice,
  log,
);
