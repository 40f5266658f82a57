// @ts-check
// The page's copy of the widget tree, and which widget is chosen.

import { on, send } from "./connection.js";
import { onSecretChanged, showsSecret } from "./secrecy.js";

/** @typedef {import("./drawing.js").Box} Box */

/**
 * @typedef {object} Widget
 * @property {number} id
 * @property {number} depth
 * @property {string} type
 * @property {string | null} name
 * @property {string} role
 * @property {string | null} text
 * @property {boolean} isSecret
 * @property {Box | null} box Where it is on the screen; null if it is hidden.
 * @property {Box | null} seen The part of that which is in sight.
 * @property {boolean} isCovered
 * @property {number} repaints
 * @property {Widget} [parent]
 * @property {boolean} [hasChildren]
 */

export const tree = {
  /** @type {Map<number, Widget>} From back to front, each before its children. */
  widgets: new Map(),

  /** Whether the screen has more widgets than these. */
  isCut: false,
  chosenId: 0,
  hoveredId: 0,
};

/** @type {(() => void)[]} */
const listeners = [];

/** @type {Set<string>} */
const users = new Set();

/** In the simulator, reasons are recorded from the start, so they are there when a repaint catches the eye. */
let alwaysRecordsReasons = false;

/** @param {() => void} listener Is told of a new tree, choice or hover. */
export function onTreeChanged(listener) {
  listeners.push(listener);
}

/**
 * The program sends the tree only while some tool needs it.
 * @param {string} user
 * @param {boolean} isNeeded
 */
export function needTree(user, isNeeded) {
  if (isNeeded) {
    users.add(user);
  } else {
    users.delete(user);
  }
  subscribe();
}

/** @param {number} id */
export function choose(id) {
  send("inspect", id);
  updateTree({ chosenId: id });
}

/** @param {number} id 0 for none. */
export function hover(id) {
  if (id !== tree.hoveredId) {
    updateTree({ hoveredId: id });
  }
}

/**
 * The widgets that one lies in, from the top down.
 * @param {Widget} widget
 * @returns {Widget[]}
 */
export function ancestorsOf({ parent }) {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/**
 * The frontmost widget at a pixel. A bare container wins only within what it lies on, since one that fills an
 * overlay would hide all else.
 * @param {{ x: number, y: number }} pixel
 */
export function widgetAt({ x, y }) {
  const hits = [...tree.widgets.values()]
    .filter((widget) => isAt(widget.seen, x, y) && !isScrollCover(widget))
    .reverse();
  const front = hits.find((widget) => !widget.isCovered && (widget.role !== "Group" || !widget.hasChildren));
  if (!front) {
    return hits[0];
  }

  return hits.find((widget) => widget === front || ancestorsOf(widget).includes(front));
}

/**
 * @param {Box | null} box
 * @param {number} x
 * @param {number} y
 */
function isAt(box, x, y) {
  return box && x >= box[0] && y >= box[1] && x < box[0] + box[2] && y < box[1] + box[3];
}

/**
 * What scrolls has a bare widget all over it for its indicator, which would hide the rows from a pick.
 * @param {Widget} widget
 */
function isScrollCover({ role, name, hasChildren, box, parent }) {
  return role === "Group" && !name && !hasChildren && parent?.role === "List" && `${box}` === `${parent.box}`;
}

function subscribe() {
  if (users.size > 0) {
    send("inspect", "tree");
  } else {
    send("inspect", alwaysRecordsReasons ? "on" : "off");
  }
}

/** @param {Partial<typeof tree>} changes */
function updateTree(changes) {
  Object.assign(tree, changes);
  listeners.forEach((listener) => listener());
}

on("tree", (/** @type {{ nodes: Widget[], isCut: boolean }} */ { nodes, isCut }) => {
  /** @type {Widget[]} */
  const lastAtDepth = [];
  for (const widget of nodes) {
    lastAtDepth[widget.depth] = widget;
    widget.parent = lastAtDepth[widget.depth - 1];
    if (widget.parent) {
      widget.parent.hasChildren = true;
    }
  }
  updateTree({ widgets: new Map(showsSecret ? [] : nodes.map((widget) => [widget.id, widget])), isCut });
});

on("about", (/** @type {import("./connection.js").About} */ about) => {
  alwaysRecordsReasons = !about.isRemote;
  subscribe();
});

// The numbers of widgets last for one connection.
on("offline", () => updateTree({ widgets: new Map(), isCut: false, chosenId: 0, hoveredId: 0 }));
onSecretChanged(() => updateTree({ widgets: new Map(), isCut: false }));
