// @ts-check
// The socket to the program, which is opened again whenever it closes.

/**
 * What the program says of itself, first thing on every connection and again when its module changes.
 * @typedef {object} About
 * @property {string} module
 * @property {string} touch
 * @property {boolean} isRemote Whether this is the remote view.
 * @property {boolean} isEmulated Whether there are emulated chips.
 * @property {boolean} allowsControl
 */

const RECONNECT_MS = 500;
const RETRY_WHEN_FULL_MS = 2000;
const WRONG_TOKEN = 4001;
const FULL = 4002;
const STORED_TOKEN = "tft28.token";

export const LONGEST_MESSAGE_BYTES = 1024;

/** @type {Map<string, ((body: any) => void)[]>} */
const subscribers = new Map();

/** @type {WebSocket | undefined} */
let socket;

let token = sessionStorage.getItem(STORED_TOKEN);

/**
 * Subscribes to the program's messages of a type. Besides the tools' own there are "about" with an {@link About},
 * "online" before a connection's first message, "picture" with rows of the glass, "offline" when the program has gone
 * and has forgotten this viewer, with the reason if it gave one, and "refused" with the reason when it wants a token.
 * @param {string} type
 * @param {(body: any) => void} subscriber
 */
export function on(type, subscriber) {
  subscribers.set(type, [...(subscribers.get(type) ?? []), subscriber]);
}

/**
 * Sends words, joined by spaces, in at most 1,024 bytes. With no program they are dropped.
 * @param {string} type
 * @param {...(string | number)} words
 */
export function send(type, ...words) {
  if (socket?.readyState === WebSocket.OPEN) {
    socket.send([type, ...words].join(" "));
  }
}

/** @param {string} entered The token to try. It is kept until this tab is closed. */
export function connectWith(entered) {
  sessionStorage.setItem(STORED_TOKEN, (token = entered));
  connect();
}

export function connect() {
  const hexadecimal = Array.from(new TextEncoder().encode(token ?? ""), (byte) => byte.toString(16).padStart(2, "0")).join("");
  socket = new WebSocket(new URL("glass", location.href.replace(/^http/, "ws")), token ? ["tft28", `token.${hexadecimal}`] : ["tft28"]);
  socket.binaryType = "arraybuffer";
  let isOnline = false;
  socket.onmessage = ({ data }) => {
    if (!isOnline) {
      isOnline = true;
      publish("online", null);
    }

    const [type, body] = typeof data === "string" ? JSON.parse(data) : ["picture", data];
    publish(type, body);
  };
  socket.onclose = ({ code, reason }) => {
    publish("offline", reason);
    if (code === WRONG_TOKEN) {
      sessionStorage.removeItem(STORED_TOKEN);
      publish("refused", reason);
    } else {
      setTimeout(connect, code === FULL ? RETRY_WHEN_FULL_MS : RECONNECT_MS);
    }
  };
}

/**
 * @param {string} type
 * @param {unknown} body
 */
function publish(type, body) {
  subscribers.get(type)?.forEach((subscriber) => subscriber(body));
}

/**
 * Whether two fingers are felt. A viewer's touches pass no chip, so they always are.
 * @param {About} about
 */
export function canPinch(about) {
  return about.isRemote || about.touch === "Ft6336";
}
