// @ts-check
// Asks for the remote view's token.

import { connectWith, on } from "./connection.js";
import { element } from "./dom.js";

const reason = element("p", { className: "hint", role: "alert" });
const token = element("input", {
  type: "password",
  ariaLabel: "Token",
  required: true,
  maxLength: 256,
  autocomplete: "off",
});
const form = element(
  "form",
  { className: "group" },
  element("h2", {}, "Remote view"),
  reason,
  token,
  element("button", { className: "primary" }, "Connect"),
);
const dialog = element("dialog", { ariaLabel: "Token of the remote view" }, form);

form.addEventListener("submit", (event) => {
  event.preventDefault();
  dialog.close();
});

// Escape closes it too, and the refusal that follows opens it again.
dialog.addEventListener("close", () => {
  connectWith(token.value.trim());
  form.reset();
});

on("refused", (/** @type {string} */ why) => {
  reason.textContent = `${why} Its log says where the token is kept.`;
  dialog.showModal();
});

document.body.append(dialog);
