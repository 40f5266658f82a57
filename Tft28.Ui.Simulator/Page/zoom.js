// @ts-check
// How large the module is shown.

import { byId, element } from "./dom.js";
import { glass } from "./glass.js";

const PIXEL_MM = 0.18;
const CARD_MM = 53.98;
const MAX_ZOOM = 4;

/** What CSS assumes. A monitor seldom agrees, so the user can correct it. */
const NOMINAL_PX_PER_MM = 96 / 25.4;

/** The bezel and its cable, on both sides, in the screen's pixels. */
const SURROUND = 26;

const STORED_ZOOM = "tft28.zoom";
const STORED_SCALE = "tft28.pxPerMm";

const choices = [
  new Option("Fit", "fit"),
  new Option("True size", "true"),
  ...[1, 2, 3, 4].map((times) => new Option(`${100 * times} %`, `${times}`)),
];
const zoom = element("select", { ariaLabel: "Zoom" }, ...choices);
const scale = element("input", { type: "range", min: "2.5", max: "8", step: "any", ariaLabel: "Width of a bank card" });
const card = element("div", { id: "card" }, "54 mm");
const ruler = element(
  "div",
  { id: "ruler" },
  card,
  scale,
  element("p", { className: "hint" }, "Match this to the short side of a bank card."),
);

/** The page's pixels for each of the screen's, if the module fills the bench. */
function fittingZoom() {
  const bench = byId("bench");
  const isNarrow = matchMedia("(width < 800px)").matches;
  const height = isNarrow ? innerHeight * 0.7 : bench.offsetHeight;
  const fit = Math.min(bench.offsetWidth / (glass.width + SURROUND), height / (glass.height + SURROUND));
  const monitorPixels = fit * devicePixelRatio;

  // Only a whole number of the monitor's pixels keeps the picture sharp. But from one to two is too long a step, and
  // on a dense monitor nobody can tell.
  const step = monitorPixels < 2 || devicePixelRatio >= 2 ? 0.25 : 1;
  const rounded = Math.floor(monitorPixels / step) * step;
  return Math.min(MAX_ZOOM, rounded / devicePixelRatio);
}

function chosenZoom() {
  switch (zoom.value) {
    case "true":
      return PIXEL_MM * scale.valueAsNumber;
    case "fit":
      return fittingZoom();
    default:
      return Number(zoom.value);
  }
}

function apply() {
  // First, since on a narrow page the ruler takes room from the module.
  ruler.hidden = zoom.value !== "true";
  const pixel = chosenZoom();
  const monitorPixels = pixel * devicePixelRatio;
  const isWhole = Math.abs(monitorPixels - Math.round(monitorPixels)) <= 0.01;
  glass.style.width = `${glass.width * pixel}px`;
  glass.classList.toggle("smooth", !isWhole);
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
zoom.onchange = remember;
scale.oninput = remember;
byId("toolbar").append(zoom, ruler);
glass.addEventListener("resize", apply);
new ResizeObserver(() => requestAnimationFrame(apply)).observe(byId("bench"));
apply();
