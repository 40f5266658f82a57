// @ts-check
// Whether the screen shows a secret. The program then sends the tools nothing, and they say why.

import { on } from "./connection.js";
import { element } from "./dom.js";

export let showsSecret = false;

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export function onSecretChanged(listener) {
  listeners.push(listener);
}

/** A line that shows only while the tools are paused. */
export function pauseNotice() {
  const notice = element("p", { className: "secret-notice", hidden: true }, "Paused while the screen shows a secret.");
  onSecretChanged(() => (notice.hidden = !showsSecret));
  return notice;
}

/** @param {boolean} isShown */
function setShowsSecret(isShown) {
  if (isShown !== showsSecret) {
    showsSecret = isShown;
    listeners.forEach((listener) => listener());
  }
}

on("secret", setShowsSecret);
on("offline", () => setShowsSecret(false));
