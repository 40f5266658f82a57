// @ts-check
// The Inspect tab: picks a widget on the glass, and marks there the one that is chosen or pointed at.

import { element, isPressed, percent } from "./dom.js";
import { addLayer, outline, svg } from "./drawing.js";
import { takePointer } from "./fingers.js";
import { glass, overlay } from "./glass.js";
import { facts } from "./inspector-facts.js";
import { list, search } from "./inspector-tree.js";
import { pauseNotice } from "./secrecy.js";
import { addTab } from "./tabs.js";
import { choose, hover, needTree, onTreeChanged, tree, widgetAt } from "./widgets.js";

/** The room that the tag needs above or below a widget, in the screen's pixels. */
const TAG_ROOM = 24;

const pick = element("button", { ariaPressed: "false", title: "Click a widget on the glass to inspect it" }, "Pick");
const marks = addLayer("marks");
const tag = element("span", { id: "mark-tag", hidden: true });

const panel = addTab("Inspect", {
  onToggle(isOpen) {
    needTree("inspector", isOpen);
    setPicking(isOpen && isPressed(pick));
    mark();
  },
});

/** @param {boolean} picks */
function setPicking(picks) {
  pick.ariaPressed = `${picks}`;
  hover(0);
  takePointer(picks ? { hover: hoverAt, pick: pickAt } : null);
}

/** @param {{ x: number, y: number } | null} pixel */
function hoverAt(pixel) {
  const widget = pixel ? widgetAt(pixel) : undefined;
  hover(widget?.id ?? 0);
}

/** @param {{ x: number, y: number }} pixel */
function pickAt(pixel) {
  const widget = widgetAt(pixel);
  if (widget) {
    search.value = "";
    choose(widget.id);
    setPicking(false);
  }
}

function mark() {
  marks.replaceChildren();
  tag.hidden = true;
  if (panel.hidden) {
    return;
  }

  const hovered = tree.widgets.get(tree.hoveredId);
  if (hovered?.box) {
    marks.append(svg("path", { class: "hovered", d: outline([hovered.box]) }));
    if (hovered.seen) {
      const [, , width, height] = hovered.box;
      tag.replaceChildren(element("b", {}, hovered.type), ` ${width}x${height}`);
      placeTag(hovered.seen);
      tag.hidden = false;
    }
  }

  const chosen = tree.widgets.get(tree.chosenId);
  if (chosen?.box) {
    const d = outline([chosen.box]);
    marks.append(svg("path", { class: "halo", d }), svg("path", { class: "chosen", d }));
  }
}

/**
 * The tag goes above the box if there is room, else below it, else inside it.
 * @param {import("./drawing.js").Box} box
 */
function placeTag([x, y, width, height]) {
  tag.style.inset = "auto";
  if (y >= TAG_ROOM) {
    tag.style.bottom = percent(glass.height - y, glass.height);
  } else {
    const fitsBelow = y + height < glass.height - TAG_ROOM;
    tag.style.top = percent(fitsBelow ? y + height : y, glass.height);
  }

  if (x > glass.width / 2) {
    tag.style.right = percent(glass.width - x - width, glass.width);
  } else {
    tag.style.left = percent(x, glass.width);
  }
}

pick.onclick = () => setPicking(!isPressed(pick));
addEventListener(
  "keydown",
  (event) => {
    if (event.key === "Escape" && isPressed(pick)) {
      event.stopImmediatePropagation();
      setPicking(false);
    }
  },
  { capture: true },
);
onTreeChanged(mark);
overlay.append(element("div", {}, tag));
panel.classList.add("filled");
panel.append(element("div", { className: "row tool-bar" }, pick, search), pauseNotice(), list, facts);
