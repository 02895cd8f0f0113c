// What every chart over time is made of: a ruler, a backdrop, and shapes between two places.
/** @import {Flag, Shape} from "./types.js" */
/** @import {Viewport} from "./viewport.js" */
import { clamp, el, svg } from "./dom.js";
import { timeTicks } from "./ticks.js";

/** A drawing is this many units wide and high, and is stretched to its box. */
const UNITS = 1000;

/** A day off or a pause that is narrower than this, in pixels, is only noise. */
const THINNEST = 3.5;

/**
 * @param {Viewport} viewport
 * @param {Shape} shape
 * @param {...import("./dom.js").Part} parts
 */
export function drawShape(viewport, { kind, from, to }, ...parts) {
  const place = { "--from": viewport.percent(from), "--to": viewport.percent(to) };
  return el("span", { class: `shape ${kind}`, ...place }, ...parts);
}

/**
 * Those of the shapes that can be seen.
 *
 * @param {Viewport} viewport
 * @param {number} width
 * @param {Shape[]} shapes
 */
export function drawShapes(viewport, width, shapes) {
  return shapes
    .filter(({ from, to }) => viewport.meets(from, to))
    .filter(
      ({ kind, from, to }) => kind !== "pause" || ((to - from) / viewport.span) * width >= THINNEST,
    )
    .map((shape) => drawShape(viewport, shape));
}

/**
 * Paths by class, through points given as shares of the width and the height.
 *
 * @param {[string, [number, number][][]][]} paths
 */
export function drawPaths(paths) {
  /** @param {[number, number]} point */
  const place = ([x, y]) => `${(UNITS * clamp(x, 0, 1)).toFixed(2)} ${(UNITS * y).toFixed(2)}`;
  return svg(
    "svg",
    { viewBox: `0 0 ${UNITS} ${UNITS}`, preserveAspectRatio: "none", "aria-hidden": true },
    paths.map(([kind, lines]) =>
      svg("path", {
        class: kind,
        d: lines.map((line) => "M" + line.map(place).join("L")).join(""),
      }),
    ),
  );
}

/**
 * @param {Viewport} viewport
 * @param {number} width
 * @param {Shape[]} daysOff
 * @param {Flag[]} flags
 */
export function drawBackdrop(viewport, width, daysOff, flags) {
  /** @type {(at: number) => [number, number][]} */
  const down = (at) => [
    [viewport.share(at), 0],
    [viewport.share(at), 1],
  ];
  /** @param {{at: number}} mark */
  const inView = ({ at }) => viewport.meets(at, at);
  const off = daysOff.filter(
    ({ from, to }) => viewport.meets(from, to) && ((to - from) / viewport.span) * width >= THINNEST,
  );
  return drawPaths([
    ["off", off.map(({ from, to }) => [...down(from), ...down(to).reverse()])],
    [
      "grid",
      timeTicks(viewport, width)
        .fine.filter(inView)
        .map(({ at }) => down(at)),
    ],
    ...flags
      .filter(inView)
      .map(
        ({ kind, at }) =>
          /** @type {[string, [number, number][][]]} */ ([`flag ${kind}`, [down(at)]]),
      ),
  ]);
}

/**
 * @param {Viewport} viewport
 * @param {number} width
 */
export function drawRuler(viewport, width) {
  const { coarse, fine } = timeTicks(viewport, width);
  /** @param {import("./ticks.js").Tick[]} ticks */
  const tier = (ticks) =>
    ticks.map(({ at, label }, index) => {
      const from = Math.max(at, viewport.from);
      const to = Math.min(ticks[index + 1]?.at ?? Infinity, viewport.to);
      // A label stays with its month when the month begins out of view, if there is room for it.
      const fits = ((to - from) / viewport.span) * width >= 6 * label.length + 4;
      return drawShape(viewport, { kind: "tick", from, to }, fits && label);
    });
  return el(
    "div.ruler",
    { "aria-hidden": true },
    coarse.length > 0 && el("div.coarse", tier(coarse)),
    viewport.dated
      ? el("div", tier(fine))
      : el(
          "div",
          fine.map(({ at, label }) =>
            drawShape(viewport, { kind: "numeral", from: at, to: at }, label),
          ),
        ),
  );
}
