// @ts-check
// The Frames tab: a bar for what each of the latest frames cost.

import { on, send } from "./connection.js";
import { element } from "./dom.js";
import { outline, svg } from "./drawing.js";
import { pauseNotice } from "./secrecy.js";
import { addTab } from "./tabs.js";

const BARS = 120;
const HEIGHT = 100;
const FRAME_AT_60_HZ = 1000 / 60;

const plots = {
  bytes: createPlot("bytes", "Bytes of pixels", (bytes) => (bytes < 1000 ? `${Math.round(bytes)} B` : `${digits(bytes / 1000)} kB`), Infinity),
  bus: createPlot("bus", "Bus time", (time) => `${digits(time)} ms`, FRAME_AT_60_HZ),
  frame: createPlot("frame", "Frame time", (time) => `${digits(time)} ms`, FRAME_AT_60_HZ),
};
const method = element("p", { className: "hint" });

/** The plots go on behind another tab, where the knob may be. */
let hasBegun = false;

/** @param {number} value */
function digits(value) {
  return `${Number(value.toPrecision(3))}`;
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
 * @param {string} id
 * @param {string} title
 * @param {(value: number) => string} format
 * @param {number} limit Bars above it are marked.
 */
function createPlot(id, title, format, limit) {
  /** @type {number[]} */
  let values = [];
  let pointed = -1;
  const [cursor, bars, over, rule] = ["cursor", "bars", "over", "limit"].map((kind) => svg("path", { class: kind }));
  const grid = svg("path", { class: "grid", d: [0, HEIGHT / 2, HEIGHT].map((y) => `M0 ${y}H${BARS}`).join("") });
  const chart = svg("svg", { viewBox: `0 0 ${BARS} ${HEIGHT}`, preserveAspectRatio: "none", role: "img", "aria-label": `${title} of the latest frames` }, grid, cursor, bars, over, rule);
  const [axis, reading, summary] = [element("div", { className: "axis" }), element("strong"), element("span", { className: "hint" })];

  function draw() {
    const [peak, first] = [Math.max(0, ...values), BARS - values.length];
    const top = roundUp(peak);
    /** @type {(isOver: boolean) => import("./drawing.js").Box[]} */
    const boxes = (isOver) =>
      values.flatMap((value, index) => {
        const height = Math.max(1.5, (HEIGHT * value) / top);
        return value > limit === isOver ? [[first + index + 0.15, HEIGHT - height, 0.7, height]] : [];
      });
    bars.setAttribute("d", outline(boxes(false)));
    over.setAttribute("d", outline(boxes(true)));
    rule.setAttribute("d", limit < top ? `M0 ${HEIGHT * (1 - limit / top)}H${BARS}` : "");
    cursor.setAttribute("d", outline(pointed >= first ? [[pointed, 0, 1, HEIGHT]] : []));
    axis.replaceChildren(...(values.length > 0 ? [format(top), format(top / 2), "0"] : []).map((label) => element("span", {}, label)));
    reading.textContent = values.length > 0 ? format(values[pointed - first] ?? values[values.length - 1]) : "–";
    summary.textContent = values.length > 0 ? `mean ${format(values.reduce((sum, value) => sum + value) / values.length)} · peak ${format(peak)}` : "no frames yet";
  }

  /** @param {PointerEvent} event */
  function point(event) {
    const box = chart.getBoundingClientRect();
    pointed = event.type === "pointerleave" ? -1 : Math.floor(((event.clientX - box.left) * BARS) / box.width);
    draw();
  }

  chart.onpointermove = chart.onpointerleave = point;
  draw();
  return {
    section: element("section", { id: `plot-${id}`, className: "plot" }, element("h2", {}, title), element("div", { className: "figures" }, reading, summary), chart, axis),

    /** @param {(values: number[]) => number[]} change */
    update(change) {
      values = change(values).slice(-BARS);
      draw();
    },
  };
}

function clear() {
  Object.values(plots).forEach((plot) => plot.update(() => []));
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
    (about.isEmulated ? "Bus time is calculated for this bus and clock. Frame time is this computer's." : "Both times are measured on the device.");
  send("plots", hasBegun ? "on" : "off");
});

on("samples", (/** @type {Record<string, number[]>} */ samples) => {
  Object.entries(plots).forEach(([name, plot]) => plot.update((values) => [...values, ...samples[name]]));
});

panel.append(
  pauseNotice(),
  ...Object.values(plots).map((plot) => plot.section),
  element("div", { className: "row tool-bar" }, method, element("button", { onclick: clear }, "Clear")),
);
