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

/** @type {Map<string, ((body: any) => void)[]>} */
const subscribers = new Map();

/** @type {WebSocket | undefined} */
let socket;

/**
 * Subscribes to the program's messages of a type. Besides the tools' own there are "about" with an {@link About},
 * "picture" with rows of the glass, and "offline" when the program has gone and has forgotten this viewer.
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

export function connect() {
  socket = new WebSocket(`ws://${location.host}/glass`);
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => {
    const [type, body] = typeof data === "string" ? JSON.parse(data) : ["picture", data];
    publish(type, body);
  };
  socket.onclose = () => {
    publish("offline", null);
    setTimeout(connect, RECONNECT_MS);
  };
}

/**
 * @param {string} type
 * @param {unknown} body
 */
function publish(type, body) {
  subscribers.get(type)?.forEach((subscriber) => subscriber(body));
}
