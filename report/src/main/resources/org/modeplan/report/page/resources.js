// Who does what, what lies behind each peak, budgets, and projects against their due dates.
/** @import {Budget, Chart, DueDate, Lane, Scene} from "./types.js" */
import { drawChart, holdsOf } from "./chart.js";
import { button, el, fill } from "./dom.js";
import { isPrinting, whenInView } from "./printing.js";
import { Stops } from "./stops.js";
import { drawBackdrop, drawRuler, drawShape, drawShapes } from "./track.js";

/** A caption names this many of the activities behind a peak. */
const MOST_AT_PEAK = 6;

/** A narrower bar, in pixels, has no room for a name. */
const NARROWEST_NAMED = 28;

/**
 * A name that leads to its row of the Gantt chart, if it has one.
 *
 * @param {Scene} scene
 * @param {number} row
 * @param {string} [name]
 */
export function drawName({ outline }, row, name = outline.nameOf(row)) {
  return row < 0 ? el("span", name) : button(name, () => outline.reveal(row), { class: "link" });
}

/** @param {number} share */
function drawMeter(share) {
  return el("span.meter", el("span", { "--share": Math.min(1, share) }));
}

/**
 * A track that is drawn for the viewport whenever it is in sight.
 *
 * @param {Scene} scene
 * @param {(width: number) => import("./dom.js").Child[]} draw
 */
function liveTrack({ viewport, signal }, draw) {
  const track = el("div.track");
  viewport.addEventListener(
    "change",
    whenInView(track, (width) => fill(track, draw(width)), signal),
  );
  return track;
}

/**
 * Lanes under one ruler.
 *
 * @param {Scene} scene
 * @param {HTMLElement[]} lanes
 */
export function drawLanes(scene, lanes) {
  const ruler = liveTrack(scene, (width) => [drawRuler(scene.viewport, width)]);
  return el("div.lanes", el("div.scale", el("span"), ruler), lanes);
}

/**
 * @param {Scene} scene
 * @param {Lane} lane
 */
export function drawPerson(scene, lane) {
  const { plan, outline, viewport } = scene;
  const printed = el("ul.printed");
  const track = liveTrack(scene, (width) => {
    const holds = lane.holds.filter(({ row, from, to }) => row >= 0 && viewport.meets(from, to));
    stops.all = holds.map(({ row, from, to }) => ({
      from,
      to,
      tip: () =>
        `${outline.nameOf(row)}\n${plan.rows[row].facts.Start} to ${plan.rows[row].facts.Finish}`,
      open: () => outline.reveal(row),
    }));
    fill(printed, isPrinting() && stops.printed());
    const bars = holds.map(({ row, from, to }) => {
      const { name, critical } = plan.rows[row];
      const named = ((to - from) / viewport.span) * width >= NARROWEST_NAMED;
      return drawShape(
        viewport,
        { kind: critical ? "job critical" : "job", from, to },
        named && name,
      );
    });
    const { daysOff, flags } = plan.backdrop;
    return [
      drawBackdrop(viewport, width, daysOff, flags),
      ...drawShapes(viewport, width, lane.off),
      ...bars,
    ];
  });
  const stops = new Stops(track, viewport, `${lane.name}. ${lane.note}`);
  const load = el("div.busy", `${Math.round(100 * lane.load)}% busy`, drawMeter(lane.load));
  return el(
    "div.lane",
    el("div.who", el("div", el("h3", lane.name), el("p.note", lane.note)), load),
    track,
    printed,
  );
}

/**
 * @param {Scene} scene
 * @param {DueDate} project
 */
export function drawDueDate(scene, { name, row, note, margin, late, shapes }) {
  const { plan, viewport } = scene;
  const track = liveTrack(scene, (width) => [
    drawBackdrop(viewport, width, [], plan.backdrop.flags),
    ...drawShapes(viewport, width, shapes),
  ]);
  const pill = margin && el("span", { class: late ? "pill later" : "pill earlier" }, margin);
  return el(
    "div.lane",
    el("div.who", el("div", el("h3", drawName(scene, row, name)), el("p.note", note)), pill),
    track,
  );
}

/**
 * A load chart, with the activities behind its first peak.
 *
 * @param {Scene} scene
 * @param {Chart} chart
 */
export function drawLoad(scene, chart) {
  const peak = chart.steps.reduce((high, step) => (step.value > high.value ? step : high));
  const holds = holdsOf(chart, peak);
  const names = holds
    .slice(0, MOST_AT_PEAK)
    .map(({ row, units }) => el("li", drawName(scene, row), ` (${units})`));
  const others = holds.length > MOST_AT_PEAK && el("li", `and ${holds.length - MOST_AT_PEAK} more`);
  const aside = el(
    "div.peak",
    el("p.note", `At its first peak, ${peak.tip.split("\n").at(-1)}:`),
    el("ul", names, others),
  );
  return drawChart(chart, scene.signal, scene, aside);
}

/** @param {Budget} budget */
export function drawBudget({ name, share, note, largest }) {
  const users = largest && el("p.note", `Most goes to ${largest}.`);
  return el(
    "figure.chart",
    el("figcaption", el("h3", name), el("p.note", note)),
    el("div.spent", drawMeter(share), users),
  );
}
