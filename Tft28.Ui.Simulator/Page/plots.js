// @ts-check
// The Frames tab: a bar for what each of the latest frames cost.

import { on, send } from "./connection.js";
import { element } from "./dom.js";
import { outline, svg } from "./drawing.js";
import { pauseNotice } from "./secrecy.js";
import { addTab } from "./tabs.js";

const BARS = 120;
const HEIGHT = 100;
const MIN_BAR_HEIGHT = 1.5;
const BAR_GAP = 0.15;
const BAR_WIDTH = 0.7;
const FRAME_AT_60_HZ = 1000 / 60;

/** @typedef {"bytes" | "bus" | "frame"} Measure */

/**
 * A frame that merged with a later one has no bytes and no bus time.
 * @typedef {{ number: number } & Partial<Record<Measure, number>>} Frame
 */

/** @type {Frame[]} The oldest first. */
let frames = [];

/** The bar under the pointer, which every plot reads, or -1. */
let pointed = -1;

const plots = [
  createPlot("bytes", "Bytes of pixels", formatBytes, Infinity),
  createPlot("bus", "Bus time", formatTime, FRAME_AT_60_HZ),
  createPlot("frame", "Frame time", formatTime, FRAME_AT_60_HZ),
];
const method = element("p", { className: "hint" });

/** The plots go on behind another tab, where the knob may be. */
let hasBegun = false;

/** @param {number} value */
function digits(value) {
  return `${Number(value.toPrecision(3))}`;
}

/** @param {number} bytes */
function formatBytes(bytes) {
  return bytes < 1000 ? `${Math.round(bytes)} B` : `${digits(bytes / 1000)} kB`;
}

/** @param {number} milliseconds */
function formatTime(milliseconds) {
  return `${digits(milliseconds)} ms`;
}

/**
 * The next of 1, 2, 4, 10, 20 and so on, whose halves are round too.
 * @param {number} value
 */
function roundUp(value) {
  const decade = 10 ** Math.floor(Math.log10(value || 1));
  return ([1, 2, 4].find((step) => step * decade >= value) ?? 10) * decade;
}

/**
 * @param {Measure} id
 * @param {number} top The value at the plot's upper edge.
 * @param {(value: number) => boolean} includes
 */
function barsOf(id, top, includes) {
  /** @type {import("./drawing.js").Box[]} */
  const boxes = [];
  const firstBar = BARS - frames.length;
  frames.forEach((frame, index) => {
    const value = frame[id];
    if (value !== undefined && includes(value)) {
      const height = Math.max(MIN_BAR_HEIGHT, (HEIGHT * value) / top);
      boxes.push([firstBar + index + BAR_GAP, HEIGHT - height, BAR_WIDTH, height]);
    }
  });
  return boxes;
}

/**
 * @param {Measure} id
 * @param {string} title
 * @param {(value: number) => string} format
 * @param {number} limit Bars above it are marked.
 */
function createPlot(id, title, format, limit) {
  const [cursor, bars, over, rule] = ["cursor", "bars", "over", "limit"].map((kind) => svg("path", { class: kind }));
  const grid = svg("path", { class: "grid", d: [0, HEIGHT / 2, HEIGHT].map((y) => `M0 ${y}H${BARS}`).join("") });
  const chart = svg(
    "svg",
    {
      viewBox: `0 0 ${BARS} ${HEIGHT}`,
      preserveAspectRatio: "none",
      role: "img",
      "aria-label": `${title} of the latest frames`,
    },
    grid,
    cursor,
    bars,
    over,
    rule,
  );
  const axis = element("div", { className: "axis" });
  const reading = element("strong");
  const summary = element("span", { className: "hint" });

  function draw() {
    const values = frames.flatMap((frame) => frame[id] ?? []);
    const peak = Math.max(0, ...values);
    const top = roundUp(peak);
    const firstBar = BARS - frames.length;
    const isPointedAt = pointed >= firstBar;
    bars.setAttribute("d", outline(barsOf(id, top, (value) => value <= limit)));
    over.setAttribute("d", outline(barsOf(id, top, (value) => value > limit)));
    rule.setAttribute("d", limit < top ? `M0 ${HEIGHT * (1 - limit / top)}H${BARS}` : "");
    cursor.setAttribute("d", isPointedAt ? outline([[pointed, 0, 1, HEIGHT]]) : "");

    const read = isPointedAt ? frames[pointed - firstBar]?.[id] : values.at(-1);
    reading.textContent = read === undefined ? "–" : format(read);
    if (values.length === 0) {
      axis.replaceChildren();
      summary.textContent = "no frames yet";
      return;
    }

    const mean = values.reduce((sum, value) => sum + value) / values.length;
    axis.replaceChildren(...[format(top), format(top / 2), "0"].map((label) => element("span", {}, label)));
    summary.textContent = `mean ${format(mean)} · peak ${format(peak)}`;
  }

  /** @param {PointerEvent} event */
  function point(event) {
    const box = chart.getBoundingClientRect();
    pointed = event.type === "pointerleave" ? -1 : Math.floor(((event.clientX - box.left) * BARS) / box.width);
    drawAll();
  }

  chart.onpointermove = point;
  chart.onpointerleave = point;
  draw();
  return {
    section: element(
      "section",
      { id: `plot-${id}`, className: "plot" },
      element("h2", {}, title),
      element("div", { className: "figures" }, reading, summary),
      chart,
      axis,
    ),
    draw,
  };
}

function drawAll() {
  plots.forEach((plot) => plot.draw());
}

function clear() {
  frames = [];
  drawAll();
}

/**
 * Two threads report drawing and sending, so either may be the first to name a frame.
 * @param {Frame} figures
 */
function addFigures(figures) {
  const known = frames.find((frame) => frame.number === figures.number);
  if (known) {
    Object.assign(known, figures);
  } else {
    frames.push(figures);
  }
}

const panel = addTab("Frames", {
  onToggle(isOpen) {
    if (isOpen) {
      hasBegun = true;
      send("plots", "on");
    }
  },
});

on("about", (/** @type {import("./connection.js").About} */ about) => {
  method.textContent =
    `A bar for each of the last ${BARS} frames; amber is too slow for 60 Hz. ` +
    (about.isRemote
      ? "Both times are measured on the device."
      : "Bus time is calculated for this bus and clock. Frame time is this computer's.");
  send("plots", hasBegun ? "on" : "off");
});

on("samples", (/** @type {Record<Measure | "drawn" | "sent", number[]>} */ { drawn, frame, sent, bytes, bus }) => {
  drawn.forEach((number, index) => addFigures({ number, frame: frame[index] }));
  sent.forEach((number, index) => addFigures({ number, bytes: bytes[index], bus: bus[index] }));
  frames = frames.sort((one, other) => one.number - other.number).slice(-BARS);
  drawAll();
});
on("online", clear);

panel.append(
  pauseNotice(),
  ...plots.map((plot) => plot.section),
  element("div", { className: "row tool-bar" }, method, element("button", { onclick: clear }, "Clear")),
);
