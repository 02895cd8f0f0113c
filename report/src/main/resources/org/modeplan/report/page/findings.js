// What is found beyond the plan itself: what changed, what can be traded, and how likely it is.
/** @import {Changes, Risk, Scene, Tradeoff} from "./types.js" */
import { drawChart } from "./chart.js";
import { button, count, el } from "./dom.js";
import { drawName } from "./resources.js";
import { drawShortTable } from "./table.js";

/** So many of the largest moves are listed; the timeline has them all. */
const MOST_MOVES = 5;

/** A longer list waits to be asked for. */
const MOST_OPEN = 4;

/**
 * @param {string} heading
 * @param {string[]} items
 */
export function drawList(heading, items) {
  const list = el(
    "ul",
    items.map((item) => el("li", item)),
  );
  return (
    items.length > 0 &&
    el("details", { open: items.length <= MOST_OPEN }, el("summary", heading), list)
  );
}

/**
 * @param {Scene} scene
 * @param {Changes} changes
 */
export function drawChanges(scene, { sentences, brokenHeading, broken }) {
  const { rows } = scene.plan;
  /** @param {number} number */
  const distance = (number) => Math.abs(rows[number].moved ?? 0);
  const moved = [...rows.keys()].filter((number) => rows[number].moved !== undefined);
  const largest = moved.sort((one, other) => distance(other) - distance(one)).slice(0, MOST_MOVES);
  const lines = largest.map((number) => {
    const { facts } = rows[number];
    return [drawName(scene, number), facts.Moved, facts.Start, facts["Why it moved"]];
  });
  const all = `Show the ${count(moved.length, "activity", "activities")} that moved`;
  const show = moved.length > 0 && button(all, () => scene.outline.reveal({ moved: true }));
  return [
    el(
      "div.halves",
      el(
        "div",
        sentences.map((sentence) => el("p.finding", sentence)),
        show,
      ),
      moved.length > 0 &&
        drawShortTable("The largest moves", ["Moved most", "By", "New start", "Why"], lines),
    ),
    drawList(brokenHeading, broken),
  ];
}

/**
 * @param {Tradeoff} tradeoff
 * @param {AbortSignal} signal
 */
export function drawTradeoff({ heading, note, chart, columns, rows, own }, signal) {
  const key = el("p.note", "A filled point is proved best, and a hollow one is not.");
  return [
    el("p.note", note),
    rows.length > 1 && drawChart(chart, signal, undefined, key),
    drawShortTable(heading, columns, rows, own),
  ];
}

/**
 * @param {Scene} scene
 * @param {Risk} risk
 */
export function drawRisk(scene, { sentences, curve, drivers }) {
  const widest = Math.max(...drivers.map(({ sensitivity }) => Math.abs(sensitivity)));
  const bars = drivers.map(({ name, row, sensitivity, note }) =>
    el(
      "li",
      drawName(scene, row, name),
      el(
        "span.swing",
        el("span", {
          class: sensitivity < 0 ? "against" : undefined,
          "--share": Math.abs(sensitivity) / widest,
        }),
      ),
      el("strong", sensitivity.toFixed(2).replace("-", "\u2212")),
      el("span.note", note),
    ),
  );
  const caption = el(
    "figcaption",
    el("h3", "What drives the finish"),
    el("p.note", "How closely the finish follows each activity's duration, from 0 to 1"),
  );
  return [
    ...sentences.map((sentence) => el("p.finding", sentence)),
    drawChart(curve, scene.signal),
    drivers.length > 0 && el("figure.chart", caption, el("ol.tornado", bars)),
  ];
}
