// @ts-check
// The Record tab. The page holds the whole file at every moment, so a program that stops loses none of it.

import { on, send } from "./connection.js";
import { element, keepLast, listingRow } from "./dom.js";
import { notify } from "./notice.js";
import { onSecretChanged, showsSecret } from "./secrecy.js";
import { addTab } from "./tabs.js";

/**
 * @typedef {object} Progress
 * @property {boolean} isNew Whether these are the first lines of a recording.
 * @property {string} name
 * @property {string} lines Those since the last message.
 * @property {string} ending The lines that would end the file now.
 * @property {number} duration In milliseconds.
 * @property {"recording" | "stopped" | "resized" | "full"} state
 */

const MAX_LISTED = 500;
const HEADER_LINES = 2;

const toggle = element("button", { id: "record" });
const save = element("button", { onclick: download }, "Download");
const status = element("span", { id: "record-status", className: "hint" });
const usage = element("p", { className: "hint" });
const listing = element("ol", { id: "recorded", className: "listing mono", ariaLabel: "Recorded steps", tabIndex: 0 });
const panel = addTab("Record", { isOffered: (about) => about.allowsControl });

/**
 * @typedef {object} Recording
 * @property {string} name
 * @property {string} text
 * @property {string} ending
 * @property {number} steps
 * @property {number} duration
 * @property {Progress["state"] | "offline"} state
 */

/** @type {Recording | undefined} */
let file;
let isOnline = false;

function download() {
  if (file) {
    const href = URL.createObjectURL(new Blob([file.text, file.ending], { type: "application/octet-stream" }));
    element("a", { href, download: file.name }).click();
    URL.revokeObjectURL(href);
  }
}

function describe() {
  if (!file) {
    return "";
  }

  const length = `${file.steps} ${file.steps === 1 ? "step" : "steps"}, ${(file.duration / 1000).toFixed(1)} s`;
  return {
    recording: showsSecret ? "Paused for a secret" : length,
    stopped: length,
    resized: `The size changed: ${length}`,
    full: `Stopped at the limit: ${length}`,
    offline: `Connection lost: ${length}`,
  }[file.state];
}

function render() {
  const isRecording = file?.state === "recording";
  toggle.replaceChildren(
    element("i", { className: isRecording ? "lamp lit" : "lamp" }),
    isRecording ? "Stop" : "Record",
  );
  toggle.disabled = !isOnline;
  save.disabled = !file || isRecording;
  const call = `ui.Replay("${file?.name ?? "Story.tft28rec"}")`;
  usage.replaceChildren(
    "Records touches, keys, the knob and scans. In a test, start on the same screen and call ",
    element("code", {}, call),
    ".",
  );
}

/** @param {string} line */
function rowOf(line) {
  const [, time, name, text] = /^(\d+) (\S+) ?(.*)$/s.exec(line) ?? [];
  return listingRow(Number(time), { name, text });
}

/** @param {boolean} isConnected */
function setOnline(isConnected) {
  isOnline = isConnected;
  if (file?.state === "recording" && !isOnline) {
    file.state = "offline";
  }
  status.textContent = describe();
  render();
}

toggle.onclick = () => send("record", file?.state === "recording" ? "off" : "on");

on("recording", (/** @type {Progress} */ { isNew, name, lines, ending, duration, state }) => {
  const added = lines.split("\n").slice(isNew ? HEADER_LINES : 0, -1);
  const before = isNew ? undefined : file;
  file = {
    name,
    text: (before?.text ?? "") + lines,
    ending,
    steps: (before?.steps ?? 0) + added.length,
    duration,
    state,
  };
  if (isNew) {
    listing.replaceChildren();
  }
  if (added.length > 0) {
    listing.append(...added.slice(-MAX_LISTED).map(rowOf));
    keepLast(listing, MAX_LISTED);
    listing.scrollTop = listing.scrollHeight;
  }
  if (state !== "recording") {
    send("record", "off");
  }

  // Another tab is usually open when a recording ends by itself.
  if (state === "resized") {
    notify("The recording has stopped, since a file is for one size of glass. Download it under Record.");
  } else if (state === "full") {
    notify("The recording has stopped at its limit. Download it under Record.");
  }

  status.textContent = describe();
  if (state !== before?.state) {
    render();
  }
});
on("about", () => setOnline(true));
on("offline", () => setOnline(false));
onSecretChanged(() => (status.textContent = describe()));

panel.classList.add("filled");
panel.append(
  element("div", { className: "row tool-bar" }, toggle, save, status),
  element("div", { className: "usage" }, usage),
  listing,
);
render();
