// @ts-check
// The Trace tab: the latest commands that the panel was sent.

import { on, send } from "./connection.js";
import { element } from "./dom.js";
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

const MOST_LINES = 500;

const pause = element("button", { ariaPressed: "false" }, "Pause");
const refresh = element("input", { type: "checkbox", onchange: subscribe });
const log = element("ol", { id: "trace", className: "listing mono", ariaLabel: "Commands", tabIndex: 0 });
const notice = element("div", { className: "notice-slot" }, pauseNotice());

/** The trace goes on behind another tab, where the faults are. */
let hasBegun = false;

/** Whether the newest line stays in sight, which it does until the user scrolls back. */
let follows = true;

function isPaused() {
  return pause.ariaPressed === "true";
}

function subscribe() {
  send("trace", !hasBegun || isPaused() ? "off" : refresh.checked ? "all" : "on");
}

function follow() {
  if (follows && !panel.hidden) {
    log.scrollTop = log.scrollHeight;
  }
}

/** @param {Line} line */
function rowOf({ time, kind, code, name, text }) {
  const cells = kind === "frame" ? { text } : { code, name, text };
  const parts = Object.entries({ time: (time / 1000).toFixed(3), ...cells }).map(([className, cell]) => element("span", { className }, `${cell} `));
  return element("li", { className: kind }, ...parts);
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
log.onscroll = () => (follows = log.scrollHeight - log.scrollTop - log.clientHeight < 24);

on("commands", (/** @type {{ dropped: number, lines: Line[] }} */ { dropped, lines }) => {
  if (isPaused()) {
    return;
  }

  // Lines are dropped only from a batch that fills the list, and the older ones must not seem to lead up to it.
  log.append(...(dropped > 0 ? [element("li", { className: "frame" }, `${dropped} earlier lines were left out`)] : []), ...lines.map(rowOf));
  Array.from(log.children).slice(0, -MOST_LINES - Math.sign(dropped)).forEach((row) => row.remove());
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
