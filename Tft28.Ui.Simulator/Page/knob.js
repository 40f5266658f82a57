// @ts-check
// A rotary encoder: drag its rim, roll the wheel over it, or use the buttons beside it.

import { send } from "./connection.js";
import { element } from "./dom.js";
import { keyButton } from "./keys.js";

const DETENT_DEGREES = 18;

/** A wheel's notch scrolls about twice this far, and a touchpad sends many small steps. */
const WHEEL_PER_DETENT = 50;

const dial = element("div", { className: "knob-dial" });
const knob = element("div", { className: "knob" }, dial, keyButton("Enter", "Push", "Push the knob"));

let detents = 0;
let wheeled = 0;

/** The pointer's angle at the last detent. */
let grip = 0;

/** @param {number} steps */
function turn(steps) {
  if (steps !== 0) {
    detents += steps;
    dial.style.rotate = `${detents * DETENT_DEGREES}deg`;
    send("turn", steps);
  }
}

/** @param {PointerEvent} event */
function angleOf(event) {
  const box = knob.getBoundingClientRect();
  const x = event.clientX - box.left - box.width / 2;
  const y = event.clientY - box.top - box.height / 2;
  return (Math.atan2(y, x) * 180) / Math.PI;
}

/**
 * The same angle, between -180 and 180.
 * @param {number} degrees
 */
function shortestWay(degrees) {
  return degrees - 360 * Math.round(degrees / 360);
}

dial.addEventListener("pointerdown", (event) => {
  dial.setPointerCapture(event.pointerId);
  grip = angleOf(event);
});

dial.addEventListener("pointermove", (event) => {
  if (dial.hasPointerCapture(event.pointerId)) {
    const steps = Math.trunc(shortestWay(angleOf(event) - grip) / DETENT_DEGREES);
    grip = (grip + steps * DETENT_DEGREES) % 360;
    turn(steps);
  }
});

knob.addEventListener("wheel", (event) => {
  event.preventDefault();
  wheeled += event.deltaY;
  if (Math.abs(wheeled) >= WHEEL_PER_DETENT) {
    turn(Math.sign(wheeled));
    wheeled = 0;
  }
});

export const knobRow = element(
  "div",
  { className: "knob-row" },
  element("button", { ariaLabel: "Turn left", title: "Turn left", onclick: () => turn(-1) }, "↺"),
  knob,
  element("button", { ariaLabel: "Turn right", title: "Turn right", onclick: () => turn(1) }, "↻"),
);
