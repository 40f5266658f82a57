// @ts-check
// Draws over the glass what was painted, what was sent, and where layout has put things.

import { on, send } from "./connection.js";
import { byId, element, isPressed, keepLast } from "./dom.js";
import { addLayer, outline, svg } from "./drawing.js";
import { onSecretChanged, showsSecret } from "./secrecy.js";
import { needTree, onTreeChanged, tree } from "./widgets.js";

/** @typedef {import("./drawing.js").Box} Box */

const MAX_FADING = 6;

const switches = element("div", { id: "overlay-switches", role: "group", ariaLabel: "Overlays" });
const boxes = addOverlay("boxes", "Boxes", "Where layout has put each widget");
const damage = addOverlay("damage", "Damage", "The areas that the last frame painted");
const windows = addOverlay("windows", "Windows", "The windows that the last frame sent to the panel");

/**
 * @param {string} name
 * @param {string} label
 * @param {string} title
 */
function addOverlay(name, label, title) {
  const layer = addLayer(name);
  const stored = `tft28.overlay.${name}`;
  const swatch = element("i", { className: `swatch ${name}` });
  const button = element("button", { title, ariaPressed: sessionStorage.getItem(stored) ?? "false" }, swatch, label);
  const isOn = () => isPressed(button);
  button.onclick = () => {
    button.ariaPressed = `${!isOn()}`;
    sessionStorage.setItem(stored, button.ariaPressed);
    layer.replaceChildren();
    subscribe();
  };
  switches.append(button);
  return { layer, isOn };
}

function subscribe() {
  send("overlay", damage.isOn() || windows.isOn() ? "on" : "off");
  needTree("boxes", boxes.isOn());
}

/**
 * The newest areas stay, so that one frame can be studied, and those before them fade.
 * @param {typeof damage} overlay
 * @param {Box[]} areas
 */
function flash({ layer, isOn }, areas) {
  if (isOn() && areas.length > 0 && !showsSecret) {
    layer.lastElementChild?.classList.add("fading");
    layer.append(svg("path", { d: outline(areas.filter(([, , width]) => width > 0)) }));
    keepLast(layer, MAX_FADING + 1);
  }
}

function clear() {
  [damage, windows].forEach(({ layer }) => layer.replaceChildren());
}

on("areas", (/** @type {{ damage: Box[], windows: Box[] }} */ areas) => {
  flash(damage, areas.damage);
  flash(windows, areas.windows);
});

onTreeChanged(() => {
  if (boxes.isOn()) {
    const inSight = [...tree.widgets.values()].flatMap(({ seen, isCovered }) => (seen && !isCovered ? [seen] : []));
    boxes.layer.replaceChildren();
    if (inSight.length > 0) {
      boxes.layer.append(svg("path", { d: outline(inSight) }));
    }
  }
});

on("about", subscribe);
on("offline", clear);
onSecretChanged(clear);
byId("toolbar").append(switches);
