// @ts-check
// The inspector's list of widgets. Rows are changed in place, so that a click or a scroll survives a screen that moves.

import { on } from "./connection.js";
import { element } from "./dom.js";
import { ancestorsOf, choose, hover, onTreeChanged, tree } from "./widgets.js";

/** @typedef {import("./widgets.js").Widget} Widget */

export const search = element("input", {
  type: "search",
  placeholder: "Find by type, name or text",
  ariaLabel: "Find a widget",
  oninput: render,
});

const rows = element("div", {
  id: "widget-tree",
  role: "tree",
  ariaLabel: "Widgets",
  tabIndex: 0,
  onkeydown: onKeyDown,
  onpointerleave: () => hover(0),
});
const note = element("p", { className: "hint", hidden: true });
export const list = element("div", { id: "widget-list" }, rows, note);

/** @type {Map<number, boolean>} What the user has opened or closed. Otherwise a widget is open if it is shown. */
const opened = new Map();

/** @type {Map<number, HTMLElement>} */
let rowOf = new Map();

/** The chosen widget whose ancestors were last opened. The user may close them again. */
let revealedId = 0;

/** @param {Widget} widget */
export function labelOf({ name, text, isSecret }) {
  const words = name === null ? [] : [`#${name}`];
  if (isSecret) {
    words.push("secret");
  } else if (text) {
    words.push(`"${text}"`);
  }
  return words.join(" ").trim();
}

/** @param {Widget} widget */
function isOpen(widget) {
  return search.value.trim() !== "" || (opened.get(widget.id) ?? widget.box !== null);
}

/** The widgets that match the search, with their ancestors, or else those whose ancestors are open. */
function listed() {
  const all = [...tree.widgets.values()];
  const wanted = search.value.trim().toLowerCase();
  if (!wanted) {
    return all.filter((widget) => ancestorsOf(widget).every(isOpen));
  }

  const found = all.filter((widget) => `${widget.type} ${labelOf(widget)}`.toLowerCase().includes(wanted));
  const kept = new Set(found.flatMap((widget) => [widget, ...ancestorsOf(widget)]));
  return all.filter((widget) => kept.has(widget));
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
  const type = element("span", { className: "type" });
  const label = element("span", { className: "label" });
  const count = element("span", { className: "count", title: "Repaints" });
  const row = element(
    "div",
    { id: `widget-${id}`, role: "treeitem", onpointerenter: () => hover(id) },
    twisty,
    type,
    label,
    count,
  );
  row.onclick = (event) => {
    if (event.target === twisty && row.ariaExpanded) {
      setOpen(id, row.ariaExpanded === "false");
    } else {
      choose(id);
    }
  };
  return row;
}

/**
 * Setting the same text again would end a selection in it.
 * @param {Element} cell
 * @param {string} text
 */
function setText(cell, text) {
  if (cell.textContent !== text) {
    cell.textContent = text;
  }
}

/**
 * @param {HTMLElement} row
 * @param {Widget} widget
 */
function updateRow(row, widget) {
  const [, type, label, count] = Array.from(row.children);
  setText(type, widget.type);
  setText(label, labelOf(widget));
  setText(count, `${widget.repaints || ""}`);
  row.ariaLevel = `${widget.depth + 1}`;
  row.ariaSelected = `${widget.id === tree.chosenId}`;
  row.ariaExpanded = widget.hasChildren ? `${isOpen(widget)}` : null;
  row.classList.toggle("unshown", widget.box === null);
  row.classList.toggle("hovered", widget.id === tree.hoveredId);
  row.style.setProperty("--depth", `${widget.depth}`);
}

/** @param {Widget[]} widgets */
function renderRows(widgets) {
  const before = rowOf;
  rowOf = new Map(widgets.map(({ id }) => [id, before.get(id) ?? createRow(id)]));
  for (const [id, row] of before) {
    if (!rowOf.has(id)) {
      row.remove();
    }
  }

  let next = rows.firstElementChild;
  for (const widget of widgets) {
    const row = /** @type {HTMLElement} */ (rowOf.get(widget.id));
    updateRow(row, widget);
    if (row !== next) {
      rows.insertBefore(row, next);
    }
    next = row.nextElementSibling;
  }
}

/** @param {number} listedCount */
function noteFor(listedCount) {
  if (tree.isCut) {
    return `Only the first ${tree.widgets.size} widgets are listed.`;
  }

  return listedCount === 0 && tree.widgets.size > 0 ? "No widget matches." : "";
}

function render() {
  const chosen = tree.widgets.get(tree.chosenId);
  const isNewChoice = chosen !== undefined && chosen.id !== revealedId;
  if (isNewChoice) {
    revealedId = chosen.id;
    ancestorsOf(chosen).forEach(({ id }) => opened.set(id, true));
  }

  const widgets = listed();
  renderRows(widgets);
  note.textContent = noteFor(widgets.length);
  note.hidden = note.textContent === "";
  rows.setAttribute("aria-activedescendant", rowOf.get(tree.chosenId)?.id ?? "");
  if (isNewChoice) {
    rowOf.get(chosen.id)?.scrollIntoView({ block: "nearest" });
  }
}

/** @param {Widget | undefined} widget */
function moveTo(widget) {
  if (widget) {
    choose(widget.id);
  }
}

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  const widgets = listed();
  const at = widgets.findIndex(({ id }) => id === tree.chosenId);
  const widget = /** @type {Widget | undefined} */ (widgets[at]);
  switch (event.key) {
    case "ArrowDown":
      moveTo(widgets[at + 1]);
      break;
    case "ArrowUp":
      moveTo(widgets[at - 1]);
      break;
    case "Home":
      moveTo(widgets[0]);
      break;
    case "End":
      moveTo(widgets.at(-1));
      break;
    case "ArrowRight":
      if (widget?.hasChildren && isOpen(widget)) {
        moveTo(widgets[at + 1]);
      } else if (widget?.hasChildren) {
        setOpen(widget.id, true);
      }
      break;
    case "ArrowLeft":
      if (widget?.hasChildren && isOpen(widget) && !search.value) {
        setOpen(widget.id, false);
      } else {
        moveTo(widget?.parent);
      }
      break;
    default:
      return;
  }

  event.preventDefault();
  event.stopPropagation();
}

onTreeChanged(render);
on("offline", () => {
  opened.clear();
  revealedId = 0;
});
