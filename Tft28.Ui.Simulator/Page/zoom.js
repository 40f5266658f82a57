// @ts-check
// How large the module is shown.

import { byId, element } from "./dom.js";
import { glass } from "./glass.js";

const PIXEL_MM = 0.18;
const CARD_MM = 53.98;

/** What CSS assumes. A monitor seldom agrees, so the user can correct it. */
const NOMINAL_PX_PER_MM = 96 / 25.4;

/** The bezel and its cable, on both sides, in the screen's pixels. */
const SURROUND = 26;

const STORED_ZOOM = "tft28.zoom";
const STORED_SCALE = "tft28.pxPerMm";

const choices = [new Option("Fit", "fit"), new Option("True size", "true"), ...[1, 2, 3, 4].map((times) => new Option(`${100 * times} %`, `${times}`))];
const zoom = element("select", { ariaLabel: "Zoom" }, ...choices);
const scale = element("input", { type: "range", min: "2.5", max: "8", step: "any", ariaLabel: "Width of a bank card" });
const card = element("div", { id: "card" }, "54 mm");
const ruler = element("div", { id: "ruler" }, card, scale, element("p", { className: "hint" }, "Match this to the short side of a bank card."));

/** Only a whole number of the monitor's pixels keeps the screen's sharp, but from one to two is too long a step, and on a dense monitor nobody can tell. */
function fitting() {
  const bench = byId("bench");
  const height = matchMedia("(width < 800px)").matches ? innerHeight * 0.7 : bench.offsetHeight;
  const room = devicePixelRatio * Math.min(bench.offsetWidth / (glass.width + SURROUND), height / (glass.height + SURROUND));
  return Math.min(4, (room < 2 || devicePixelRatio >= 2 ? Math.floor(4 * room) / 4 : Math.floor(room)) / devicePixelRatio);
}

function apply() {
  ruler.hidden = zoom.value !== "true";
  const pixel = zoom.value === "true" ? PIXEL_MM * scale.valueAsNumber : zoom.value === "fit" ? fitting() : Number(zoom.value);
  glass.style.width = `${glass.width * pixel}px`;
  glass.classList.toggle("smooth", Math.abs(pixel * devicePixelRatio - Math.round(pixel * devicePixelRatio)) > 0.01);
  byId("bezel").style.setProperty("--pixel", `${pixel}px`);
  card.style.width = `${CARD_MM * scale.valueAsNumber}px`;
}

function remember() {
  localStorage.setItem(STORED_ZOOM, zoom.value);
  localStorage.setItem(STORED_SCALE, scale.value);
  apply();
}

zoom.value = localStorage.getItem(STORED_ZOOM) ?? "";
zoom.value ||= "fit";
scale.value = localStorage.getItem(STORED_SCALE) ?? `${NOMINAL_PX_PER_MM}`;
zoom.onchange = scale.oninput = remember;
byId("toolbar").append(zoom, ruler);
glass.addEventListener("resize", apply);
new ResizeObserver(() => requestAnimationFrame(apply)).observe(byId("bench"));
apply();
