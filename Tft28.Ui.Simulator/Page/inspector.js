// @ts-check
// The Inspect tab: picks a widget on the glass, and marks there the one that is chosen or pointed at.

import { element } from "./dom.js";
import { addLayer, outline, svg } from "./drawing.js";
import { takePointer } from "./fingers.js";
import { glass, overlay } from "./glass.js";
import { facts } from "./inspector-facts.js";
import { list, search } from "./inspector-tree.js";
import { pauseNotice } from "./secrecy.js";
import { addTab } from "./tabs.js";
import { choose, hover, needTree, onTreeChanged, tree, widgetAt } from "./widgets.js";

const pick = element("button", { ariaPressed: "false", title: "Click a widget on the glass to inspect it" }, "Pick");
const marks = addLayer("marks");
const tag = element("span", { id: "mark-tag", hidden: true });

const panel = addTab("Inspect", {
  onToggle(isOpen) {
    needTree("inspector", isOpen);
    setPicking(isOpen && isPicking());
    mark();
  },
});

function isPicking() {
  return pick.ariaPressed === "true";
}

/** @param {boolean} picks */
function setPicking(picks) {
  pick.ariaPressed = `${picks}`;
  hover(0);
  takePointer(picks ? { hover: (pixel) => hover((pixel && widgetAt(pixel)?.id) ?? 0), pick: pickAt } : null);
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
  const [chosen, hovered] = [tree.chosenId, tree.hoveredId].map((id) => (panel.hidden ? undefined : tree.widgets.get(id)));
  marks.replaceChildren(
    ...(hovered?.box ? [svg("path", { class: "hovered", d: outline([hovered.box]) })] : []),
    ...(chosen?.box ? ["halo", "chosen"].map((kind) => svg("path", { class: kind, d: outline(chosen.box ? [chosen.box] : []) })) : []),
  );
  tag.hidden = !hovered?.box || !hovered.seen;
  if (hovered?.box && hovered.seen) {
    const [x, y, width, height] = hovered.seen;
    const [isAbove, isAtRight] = [y >= 24, x > glass.width / 2];
    const share = (/** @type {number} */ part, /** @type {number} */ whole) => `${(100 * part) / whole}%`;
    tag.replaceChildren(element("b", {}, hovered.type), ` ${hovered.box[2]}x${hovered.box[3]}`);
    tag.style.inset = [
      isAbove ? "auto" : share(y + height < glass.height - 24 ? y + height : y, glass.height),
      isAtRight ? share(glass.width - x - width, glass.width) : "auto",
      isAbove ? share(glass.height - y, glass.height) : "auto",
      isAtRight ? "auto" : share(x, glass.width),
    ].join(" ");
  }
}

pick.onclick = () => setPicking(!isPicking());
addEventListener(
  "keydown",
  (event) => {
    if (event.key === "Escape" && isPicking()) {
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
