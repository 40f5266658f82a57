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
 * @property {"self" | "screen" | "ancestor" | "descendant" | "neighbour"} relation What the source of the damage is to the widget.
 * @property {number | null} sourceId
 * @property {string | null} sourceType
 * @property {number} times
 * @property {number} age In milliseconds.
 */

/** @typedef {[name: string, value: string | null][]} Table */
/** @typedef {{ id: number, reasons: Reason[], layout: Table, properties: Table, state: Table }} Facts */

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
const content = element("div", { hidden: true }, element("div", {}, path, title), group("Why it repainted", reasons), ...tables.map(({ section }) => section));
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
  Array.from(parent.children).slice(count).forEach((child) => child.remove());
  parent.append(...Array.from({ length: count - parent.children.length }, create));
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
  return element("button", { className: "link", onclick, onpointerenter: () => hover(id), onpointerleave: () => hover(0) }, text);
}

/** @param {Pick<Reason, "cause" | "detail" | "relation" | "sourceId" | "sourceType"> & { isListed: boolean }} reason */
function explain({ cause, detail, relation, sourceId, sourceType, isListed }) {
  const code = element("code", {}, detail ?? "");
  if (relation === "screen") {
    return cause === "Setting" ? ["The screen's ", code, " changed"] : ["A layer of the screen changed"];
  }

  const source = sourceId !== null && isListed ? link(sourceId, `${sourceType}`) : `${sourceType}`;
  const [subject, owner] = relation === "self" ? [["It"], ["Its "]] : [[`Its ${relation} `, source], [`Its ${relation} `, source, "'s "]];
  const happened = { Invalidated: " asked to be painted", Appeared: " appeared", Left: " left", Layout: " was laid out ", Property: "", Setting: "" }[cause];
  return cause === "Property" ? [...owner, code, " changed"] : [...subject, happened, ...(detail ? [code] : [])];
}

/** @param {number} milliseconds */
function ago(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  return seconds < 1 ? "now" : seconds < 60 ? `${seconds} s ago` : `${Math.floor(seconds / 60)} min ago`;
}

/** @param {Facts & { receivedAt: number }} facts */
function renderReasons(facts) {
  const items = resize(reasons, facts.reasons.length, () => element("li", {}, element("span"), element("span", { className: "hint" })));
  facts.reasons.forEach(({ times, age, ...reason }, index) => {
    const [sentence, when] = Array.from(items[index].children);
    fill(sentence, { ...reason, isListed: tree.widgets.has(reason.sourceId ?? 0) }, explain);
    fill(when, `${times > 1 ? `${times}×, ` : ""}${ago(age + performance.now() - facts.receivedAt)}`, (text) => [text]);
  });
}

function render() {
  const widget = tree.widgets.get(tree.chosenId);
  const facts = widget && known?.id === widget.id ? known : undefined;
  [content.hidden, placeholder.hidden] = [!widget, widget !== undefined || showsSecret];
  placeholder.textContent = tree.chosenId && tree.widgets.size > 0 ? "The chosen widget has left the screen." : "Choose a widget in the tree, or pick one on the glass.";
  content.ariaBusy = `${widget !== undefined && !facts}`;
  if (widget && facts) {
    fill(title, [widget.type, labelOf(widget)], ([type, label]) => [type, " ", element("span", { className: "mono" }, label)]);
    fill(path, ancestorsOf(widget).map(({ id, type }) => ({ id, type })), (steps) => steps.map(({ id, type }) => link(id, type)));
    renderReasons(facts);
    for (const { key, list, section } of tables) {
      section.hidden = facts[key].length === 0;
      resize(list, facts[key].length, () => element("div")).forEach((row, index) =>
        fill(row, facts[key][index], ([name, value]) => [element("dt", {}, name), element("dd", { className: value === null ? "unset" : "" }, value ?? "not set")]),
      );
    }
  }
}

on("facts", (/** @type {Facts} */ facts) => {
  known = { ...facts, receivedAt: performance.now() };
  render();
});
on("offline", () => (known = undefined));
onTreeChanged(render);
setInterval(() => facts.checkVisibility() && render(), 1000);
render();
