// @ts-check
// What the inspector shows of the chosen widget.

import { on } from "./connection.js";
import { element, group } from "./dom.js";
import { labelOf } from "./inspector-tree.js";
import { showsSecret } from "./secrecy.js";
import { ancestorsOf, choose, hover, onTreeChanged, tree } from "./widgets.js";

/**
 * @typedef {object} Reason
 * @property {"Invalidated" | "Property" | "Layout" | "Appeared" | "Left" | "Setting"} cause
 * @property {string | null} detail
 * @property {"self" | "screen" | "ancestor" | "descendant" | "neighbour"} relation
 * What the source of the damage is to the widget.
 * @property {number | null} sourceId
 * @property {string | null} sourceType
 * @property {number} times
 * @property {number} age In milliseconds.
 */

/** @typedef {[name: string, value: string | null][]} Table */
/** @typedef {{ id: number, reasons: Reason[], layout: Table, properties: Table, state: Table }} Facts */

/** What a cause did to the widget, where that is not the change of a property. */
const EVENTS = {
  Invalidated: " asked to be painted",
  Appeared: " appeared",
  Left: " left",
  Layout: " was laid out ",
  Setting: "",
};

const title = element("h3");
const path = element("nav", { id: "widget-path", ariaLabel: "Ancestors" });
const reasons = element("ol", { id: "widget-reasons" });
const tables = /** @type {const} */ ([
  ["layout", "Layout"],
  ["properties", "Properties"],
  ["state", "State"],
]).map(([key, heading]) => {
  const list = element("dl", { id: `widget-${key}`, className: "mono" });
  return { key, list, section: group(heading, list) };
});
const content = element(
  "div",
  { hidden: true },
  element("div", {}, path, title),
  group("Why it repainted", reasons),
  ...tables.map(({ section }) => section),
);
const placeholder = element("p", { className: "hint" });
export const facts = element("div", { id: "widget-facts" }, placeholder, content);

/** @type {(Facts & { receivedAt: number }) | undefined} */
let known;

/** @type {WeakMap<Element, string>} */
const shownIn = new WeakMap();

/**
 * Leaves an element alone unless what it shows has changed, which keeps a selection or a click in it alive.
 * @template T
 * @param {Element} target
 * @param {T} data
 * @param {(data: T) => (Node | string)[]} build
 */
function fill(target, data, build) {
  const json = JSON.stringify(data);
  if (shownIn.get(target) !== json) {
    shownIn.set(target, json);
    target.replaceChildren(...build(data));
  }
}

/**
 * @param {HTMLElement} parent
 * @param {number} count
 * @param {() => HTMLElement} create
 */
function resize(parent, count, create) {
  while (parent.childElementCount > count) {
    parent.lastElementChild?.remove();
  }
  while (parent.childElementCount < count) {
    parent.append(create());
  }
  return Array.from(parent.children);
}

/**
 * @param {number} id
 * @param {string} text
 */
function link(id, text) {
  const onclick = () => {
    hover(0);
    choose(id);
  };
  return element(
    "button",
    { className: "link", onclick, onpointerenter: () => hover(id), onpointerleave: () => hover(0) },
    text,
  );
}

/** @param {Pick<Reason, "cause" | "detail" | "relation" | "sourceId" | "sourceType"> & { isListed: boolean }} reason */
function explain({ cause, detail, relation, sourceId, sourceType, isListed }) {
  const code = element("code", {}, detail ?? "");
  if (relation === "screen") {
    return cause === "Setting" ? ["The screen's ", code, " changed"] : ["A layer of the screen changed"];
  }

  const source = sourceId !== null && isListed ? link(sourceId, `${sourceType}`) : `${sourceType}`;
  if (cause === "Property") {
    const owner = relation === "self" ? ["Its "] : [`Its ${relation} `, source, "'s "];
    return [...owner, code, " changed"];
  }

  const subject = relation === "self" ? ["It"] : [`Its ${relation} `, source];
  return detail ? [...subject, EVENTS[cause], code] : [...subject, EVENTS[cause]];
}

/** @param {number} milliseconds */
function ago(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  if (seconds < 1) {
    return "now";
  }

  return seconds < 60 ? `${seconds} s ago` : `${Math.floor(seconds / 60)} min ago`;
}

/** @param {Facts & { receivedAt: number }} facts */
function renderReasons(facts) {
  const items = resize(reasons, facts.reasons.length, () =>
    element("li", {}, element("span"), element("span", { className: "hint" })),
  );
  facts.reasons.forEach(({ times, age, ...reason }, index) => {
    const [sentence, when] = Array.from(items[index].children);
    fill(sentence, { ...reason, isListed: tree.widgets.has(reason.sourceId ?? 0) }, explain);
    const count = times > 1 ? `${times}×, ` : "";
    const ageNow = age + performance.now() - facts.receivedAt;
    fill(when, count + ago(ageNow), (text) => [text]);
  });
}

/**
 * @param {HTMLElement} list
 * @param {Table} table
 */
function renderTable(list, table) {
  const rows = resize(list, table.length, () => element("div"));
  rows.forEach((row, index) => fill(row, table[index], cellsOf));
}

/** @param {Table[number]} entry */
function cellsOf([name, value]) {
  return [element("dt", {}, name), element("dd", { className: value === null ? "unset" : "" }, value ?? "not set")];
}

/** @param {import("./widgets.js").Widget} widget */
function renderHeading(widget) {
  fill(title, [widget.type, labelOf(widget)], ([type, label]) => [
    type,
    " ",
    element("span", { className: "mono" }, label),
  ]);
  const ancestors = ancestorsOf(widget).map(({ id, type }) => ({ id, type }));
  fill(path, ancestors, (steps) => steps.map(({ id, type }) => link(id, type)));
}

function render() {
  const widget = tree.widgets.get(tree.chosenId);
  const facts = widget && known?.id === widget.id ? known : undefined;
  const hasLeft = tree.chosenId !== 0 && tree.widgets.size > 0;
  placeholder.textContent = hasLeft
    ? "The chosen widget has left the screen."
    : "Choose a widget in the tree, or pick one on the glass.";
  placeholder.hidden = widget !== undefined || showsSecret;
  content.hidden = !widget;
  content.ariaBusy = `${widget !== undefined && !facts}`;
  if (widget && facts) {
    renderHeading(widget);
    renderReasons(facts);
    for (const { key, list, section } of tables) {
      section.hidden = facts[key].length === 0;
      renderTable(list, facts[key]);
    }
  }
}

on("facts", (/** @type {Facts} */ facts) => {
  known = { ...facts, receivedAt: performance.now() };
  render();
});
on("offline", () => (known = undefined));
onTreeChanged(render);

// The reasons' ages go on while nothing else changes.
setInterval(() => {
  if (facts.checkVisibility()) {
    render();
  }
}, 1000);
render();
