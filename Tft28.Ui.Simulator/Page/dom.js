// @ts-check
// Builds elements. A string always becomes a text node, so nothing that the program sends is ever read as HTML.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML" | "style">>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * A part of a tab, under a heading.
 * @param {string} title
 * @param {...Node} children
 */
export function group(title, ...children) {
  return element("section", { className: "group" }, element("h2", {}, title), ...children);
}

/** @param {HTMLElement} button A button that stays pressed. */
export function isPressed(button) {
  return button.ariaPressed === "true";
}

/**
 * A row of a listing, with a cell of each name.
 * @param {number} milliseconds
 * @param {Record<string, string>} cells
 */
export function listingRow(milliseconds, cells) {
  const row = element("li");
  const time = (milliseconds / 1000).toFixed(3);
  for (const [className, text] of Object.entries({ time, ...cells })) {
    row.append(element("span", { className }, `${text} `));
  }
  return row;
}

/**
 * Removes the oldest children.
 * @param {Element} parent
 * @param {number} count
 */
export function keepLast(parent, count) {
  while (parent.childElementCount > count) {
    parent.firstElementChild?.remove();
  }
}

/**
 * @param {number} part
 * @param {number} whole
 */
export function percent(part, whole) {
  return `${(100 * part) / whole}%`;
}

/** @param {string} id One that index.html has. */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}
