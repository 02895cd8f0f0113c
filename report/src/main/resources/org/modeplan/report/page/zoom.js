// The ways to zoom and pan: buttons, a slider, keys, the wheel, and a drag along the ruler.
/** @import {Scene} from "./types.js" */
/** @import {Viewport} from "./viewport.js" */
import { button, clamp, el } from "./dom.js";

/** Each press zooms by this much. */
const STEP = 2;

/**
 * Zooms about the selected row, or else the first that a filter found.
 *
 * @param {Scene} scene
 * @param {number} factor
 */
function zoom({ plan, outline, viewport }, factor) {
  const found = outline.describe() && outline.shown.find((number) => !plan.rows[number].size);
  const row =
    plan.rows[outline.selected] ?? (typeof found === "number" ? plan.rows[found] : undefined);
  viewport.zoom(
    factor,
    clamp(viewport.share(row ? (row.from + row.to) / 2 : viewport.from + viewport.span / 2), 0, 1),
  );
}

/** @param {Scene} scene */
export function zoomKeys(scene) {
  const zoomIn = () => zoom(scene, STEP);
  return {
    "+": zoomIn,
    "=": zoomIn,
    "-": () => zoom(scene, 1 / STEP),
    0: () => scene.viewport.fit(),
  };
}

/** @param {Scene} scene */
export function drawZoom(scene) {
  const { viewport } = scene;
  const keys = zoomKeys(scene);
  const room = () => viewport.whole - viewport.span;
  const slider = el("input", {
    type: "range",
    "aria-label": "Move through time",
    hidden: true,
    input: () =>
      viewport.show(viewport.first + (slider.valueAsNumber / 100) * room(), viewport.span),
  });
  viewport.addEventListener("change", () => {
    slider.hidden = room() === 0;
    if (!slider.hidden) slider.valueAsNumber = (100 * (viewport.from - viewport.first)) / room();
  });
  return el(
    "div.zoom",
    slider,
    el(
      "div.joined",
      button("\u2212", keys["-"], { "aria-label": "Zoom out" }),
      button("+", keys["+"], { "aria-label": "Zoom in" }),
      button("Fit", keys[0]),
    ),
  );
}

/**
 * A pinch or Ctrl with the wheel zooms. The wheel sideways pans, and so does a drag on the ruler.
 *
 * @param {HTMLElement} chart
 * @param {HTMLElement} ruler
 * @param {Viewport} viewport
 */
export function followGestures(chart, ruler, viewport) {
  chart.addEventListener(
    "wheel",
    (event) => {
      const { left, width } = ruler.getBoundingClientRect();
      if (event.ctrlKey) {
        viewport.zoom(
          Math.exp(-clamp(event.deltaY, -50, 50) / 100),
          clamp((event.clientX - left) / width, 0, 1),
        );
      } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        viewport.pan(event.deltaX / width);
      } else return;
      event.preventDefault();
    },
    { passive: false },
  );
  ruler.addEventListener("pointerdown", (event) => ruler.setPointerCapture(event.pointerId));
  ruler.addEventListener("pointermove", (event) => {
    if (ruler.hasPointerCapture(event.pointerId))
      viewport.pan(-event.movementX / ruler.clientWidth);
  });
}
