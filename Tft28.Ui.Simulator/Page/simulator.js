// @ts-check

const HEADER_BYTES = 8;
const RECONNECT_MS = 500;

const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("glass"));
const title = /** @type {HTMLElement} */ (document.getElementById("module"));
const status = /** @type {HTMLElement} */ (document.getElementById("status"));
const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/**
 * The pointer that plays each of the two fingers, or null where that finger is up.
 * @type {(number | null)[]}
 */
const fingers = [null, null];

let socket = connect();

/** @returns {WebSocket} */
function connect() {
  const next = new WebSocket(`ws://${location.host}/glass`);
  next.binaryType = "arraybuffer";
  next.onmessage = ({ data }) => (typeof data === "string" ? describe(JSON.parse(data)) : draw(data));
  next.onclose = () => {
    document.body.classList.add("offline");
    status.textContent = "The program is not running. Waiting for it…";
    fingers.fill(null);
    setTimeout(() => (socket = connect()), RECONNECT_MS);
  };
  return next;
}

/** @param {{ module: string, touch: string }} about */
function describe(about) {
  document.body.classList.remove("offline");
  title.textContent = about.module;
  status.textContent = about.touch === "None" ? "No touch controller" : `Click or touch the screen (${about.touch.toUpperCase()})`;
}

/** @param {ArrayBuffer} message The width, the height and the first row, and then rows of RGBA. */
function draw(message) {
  const [width, height, top] = new Uint16Array(message, 0, 3);
  if (canvas.width !== width || canvas.height !== height) {
    canvas.width = width;
    canvas.height = height;
    fitToWindow();
  }
  context.putImageData(new ImageData(new Uint8ClampedArray(message, HEADER_BYTES), width), 0, top);
}

/** Only a whole zoom keeps every pixel the same size. */
function fitToWindow() {
  const room = Math.min((innerWidth - 48) / canvas.width, (innerHeight - 110) / canvas.height);
  canvas.style.width = `${canvas.width * Math.max(1, Math.min(3, Math.floor(room)))}px`;
}

/** @param {string} message */
function send(message) {
  if (socket.readyState === WebSocket.OPEN) {
    socket.send(message);
  }
}

/** @param {PointerEvent} event */
function land(event) {
  const finger = fingers.indexOf(null);
  if (finger >= 0 && event.button === 0) {
    fingers[finger] = event.pointerId;
    canvas.setPointerCapture(event.pointerId);
    move(event);
  }
}

/** @param {PointerEvent} event */
function move(event) {
  const finger = fingers.indexOf(event.pointerId);
  if (finger >= 0) {
    const box = canvas.getBoundingClientRect();
    const x = Math.floor(((event.clientX - box.left) * canvas.width) / box.width);
    const y = Math.floor(((event.clientY - box.top) * canvas.height) / box.height);
    send(`touch ${finger} ${x} ${y}`);
  }
}

/** @param {PointerEvent} event */
function lift(event) {
  const finger = fingers.indexOf(event.pointerId);
  if (finger >= 0) {
    fingers[finger] = null;
    send(`lift ${finger}`);
  }
}

canvas.addEventListener("pointerdown", land);
canvas.addEventListener("pointermove", move);
canvas.addEventListener("pointerup", lift);
canvas.addEventListener("pointercancel", lift);
canvas.addEventListener("contextmenu", (event) => event.preventDefault());
addEventListener("resize", fitToWindow);
fitToWindow();
