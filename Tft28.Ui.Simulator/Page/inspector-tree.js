// @ts-check
// The inspector's list of widgets. Rows are changed in place, so that a click or a scroll survives a screen that moves.

import { on } from "./connection.js";
import { element } from "./dom.js";
import { ancestorsOf, choose, hover, onTreeChanged, tree } from "./widgets.js";

/** @typedef {import("./widgets.js").Widget} Widget */

export const search = element("input", { type: "search", placeholder: "Find by type, name or text", ariaLabel: "Find a widget", oninput: render });

const rows = element("div", { id: "widget-tree", role: "tree", ariaLabel: "Widgets", tabIndex: 0, onkeydown: step, onpointerleave: () => hover(0) });
const note = element("p", { className: "hint", hidden: true });
export const list = element("div", { id: "widget-list" }, rows, note);

/** @type {Map<number, boolean>} What the user has opened or closed. Otherwise a widget is open if it is shown. */
const opened = new Map();

/** @type {Map<number, HTMLElement>} */
let rowOf = new Map();
let revealedId = 0;

/** @param {Widget} widget */
export function labelOf({ name, text, isSecret }) {
  return [name === null ? "" : `#${name}`, isSecret ? "secret" : text ? `"${text}"` : ""].join(" ").trim();
}

/** @param {Widget} widget */
function isOpen(widget) {
  return search.value.trim() !== "" || (opened.get(widget.id) ?? widget.box !== null);
}

function listed() {
  const [all, wanted] = [[...tree.widgets.values()], search.value.trim().toLowerCase()];
  const found = all.filter((widget) => wanted && `${widget.type} ${labelOf(widget)}`.toLowerCase().includes(wanted));
  const kept = new Set(found.flatMap((widget) => [widget, ...ancestorsOf(widget)]));
  return all.filter((widget) => (wanted ? kept.has(widget) : ancestorsOf(widget).every(isOpen)));
}

/**
 * @param {number} id
 * @param {boolean} opens
 */
function setOpen(id, opens) {
  opened.set(id, opens);
  render();
}

/** @param {number} id */
function createRow(id) {
  const twisty = element("span", { className: "twisty" });
  const parts = ["type", "label", "count"].map((className) => element("span", { className }));
  const row = element("div", { id: `widget-${id}`, role: "treeitem", onpointerenter: () => hover(id) }, twisty, ...parts);
  parts[2].title = "Repaints";
  row.onclick = (event) => (event.target === twisty && row.ariaExpanded ? setOpen(id, row.ariaExpanded === "false") : choose(id));
  return row;
}

/**
 * @param {HTMLElement} row
 * @param {Widget} widget
 */
function updateRow(row, widget) {
  [widget.type, labelOf(widget), `${widget.repaints || ""}`].forEach((text, index) => {
    if (row.children[index + 1].textContent !== text) {
      row.children[index + 1].textContent = text;
    }
  });
  [row.ariaLevel, row.ariaSelected] = [`${widget.depth + 1}`, `${widget.id === tree.chosenId}`];
  row.ariaExpanded = widget.hasChildren ? `${isOpen(widget)}` : null;
  row.classList.toggle("unshown", widget.box === null);
  row.classList.toggle("hovered", widget.id === tree.hoveredId);
  row.style.setProperty("--depth", `${widget.depth}`);
}

function render() {
  const chosen = tree.widgets.get(tree.chosenId);
  const reveals = chosen !== undefined && chosen.id !== revealedId;
  if (reveals) {
    revealedId = chosen.id;
    ancestorsOf(chosen).forEach(({ id }) => opened.set(id, true));
  }

  const [widgets, before] = [listed(), rowOf];
  rowOf = new Map(widgets.map(({ id }) => [id, before.get(id) ?? createRow(id)]));
  before.forEach((row, id) => rowOf.has(id) || row.remove());
  let next = rows.firstElementChild;
  for (const widget of widgets) {
    const row = /** @type {HTMLElement} */ (rowOf.get(widget.id));
    updateRow(row, widget);
    next = (row === next ? row : rows.insertBefore(row, next)).nextElementSibling;
  }

  note.textContent = tree.isCut ? `Only the first ${tree.widgets.size} widgets are listed.` : widgets.length === 0 && tree.widgets.size > 0 ? "No widget matches." : "";
  note.hidden = note.textContent === "";
  rows.setAttribute("aria-activedescendant", rowOf.get(tree.chosenId)?.id ?? "");
  if (reveals) {
    rowOf.get(chosen.id)?.scrollIntoView({ block: "nearest" });
  }
}

/** @param {KeyboardEvent} event */
function step(event) {
  const widgets = listed();
  const at = widgets.findIndex(({ id }) => id === tree.chosenId);
  const widget = /** @type {Widget | undefined} */ (widgets[at]);
  const go = (/** @type {Widget | undefined} */ to) => to && choose(to.id);
  const act = {
    ArrowDown: () => go(widgets[at + 1]),
    ArrowUp: () => go(widgets[at - 1]),
    Home: () => go(widgets[0]),
    End: () => go(widgets.at(-1)),
    ArrowRight: () => widget?.hasChildren && (isOpen(widget) ? go(widgets[at + 1]) : setOpen(widget.id, true)),
    ArrowLeft: () => (widget?.hasChildren && isOpen(widget) && !search.value ? setOpen(widget.id, false) : go(widget?.parent)),
  }[event.key];
  if (act) {
    event.preventDefault();
    event.stopPropagation();
    act();
  }
}

onTreeChanged(render);
on("offline", () => {
  opened.clear();
  revealedId = 0;
});
