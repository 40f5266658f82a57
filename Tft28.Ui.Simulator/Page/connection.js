// @ts-check
// The socket to the program, which is opened again whenever it closes.

/**
 * What the program says of itself, first thing on every connection and again when its module changes.
 * @typedef {object} About
 * @property {string} module
 * @property {{ name: string, kind: "Capacitive" | "Resistive" } | null} touch The emulated touch chip.
 * @property {boolean} canPinch
 * @property {boolean} isRemote Whether this is the remote view, which has no emulated chips.
 * @property {boolean} allowsControl
 */

const RECONNECT_MS = 500;
const RETRY_WHEN_FULL_MS = 2000;
const WRONG_TOKEN = 4001;
const FULL = 4002;
const STORED_TOKEN = "tft28.token";

export const MAX_MESSAGE_BYTES = 1024;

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
  token = entered;
  sessionStorage.setItem(STORED_TOKEN, entered);
  connect();
}

/** A browser lets a script put the token nowhere else but in the URL, which would end up in logs. */
function protocols() {
  if (!token) {
    return ["tft28"];
  }

  const bytes = new TextEncoder().encode(token);
  const hexadecimal = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return ["tft28", `token.${hexadecimal}`];
}

export function connect() {
  const address = new URL("glass", location.href.replace(/^http/, "ws"));
  socket = new WebSocket(address, protocols());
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
