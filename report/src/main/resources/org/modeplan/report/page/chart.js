// Values over time or over a limit: loads, stocks, cash, trade-offs and odds.
/** @import {Stop} from "./stops.js" */
/** @import {Chart, Scene, Step} from "./types.js" */
import { el, fill } from "./dom.js";
import { isPrinting, whenInView } from "./printing.js";
import { Stops } from "./stops.js";
import { numberTicks } from "./ticks.js";
import { drawBackdrop, drawPaths, drawRuler, drawShape } from "./track.js";
import { Viewport } from "./viewport.js";

/** Steps are drawn no narrower than this, in pixels. */
const THINNEST_STEP = 2;

/** Paper gets the tips of at most so many steps. */
const MOST_PRINTED_TIPS = 30;

/** A tip names this many of the activities behind a load. */
const MOST_NAMED = 8;

/**
 * The steps in view. Where many fall in one of so many columns, the tallest stands for them.
 *
 * @param {Step[]} steps
 * @param {Viewport} viewport
 * @param {number} columns
 */
function thinned(steps, viewport, columns) {
  const inView = steps.filter(({ from, to }) => viewport.meets(from, to));
  if (inView.length <= columns)
    return inView.map((step) => ({ step, from: step.from, to: step.to }));
  /** @type {Map<number, {step: Step, from: number, to: number}>} */
  const kept = new Map();
  for (const step of inView) {
    const key = 2 * Math.floor(viewport.share(step.from) * columns) + (step.value < 0 ? 1 : 0);
    const column = kept.get(key) ?? { step, from: step.from, to: step.to };
    column.to = step.to;
    if (Math.abs(step.value) > Math.abs(column.step.value)) column.step = step;
    kept.set(key, column);
  }
  return [...kept.values()];
}

/**
 * The activities that make up a step of a load.
 *
 * @param {Chart} chart
 * @param {Step} step
 */
export function holdsOf(chart, step) {
  const holds = chart.holds.filter(
    ({ row, from, to }) => row >= 0 && from < step.to && to > step.from,
  );
  return [...new Map(holds.map((hold) => [hold.row, hold])).values()];
}

/**
 * @param {Chart} chart
 * @param {ReturnType<typeof thinned>} columns
 * @param {Scene | undefined} scene
 * @returns {Stop[]}
 */
function stopsOf(chart, columns, scene) {
  /** @type {Map<string, Stop>} */
  const stops = new Map(
    chart.dots.map(({ at, tip }) => [tip, { from: at, to: at, tip: () => tip }]),
  );
  for (const { step, from, to } of columns) {
    stops.set(
      step.tip,
      scene && chart.holds.length > 0
        ? { from, to, ...loadStop(chart, step, scene) }
        : { from, to, tip: () => step.tip },
    );
  }
  return [...stops.values()].sort((one, other) => one.from - other.from);
}

/**
 * @param {Chart} chart
 * @param {Step} step
 * @param {Scene} scene
 */
function loadStop(chart, step, { outline }) {
  return {
    tip() {
      const holds = holdsOf(chart, step);
      const named = holds
        .slice(0, MOST_NAMED)
        .map(({ row, units }) => `${outline.nameOf(row)}: ${units}`);
      const others = holds.length > MOST_NAMED ? [`and ${holds.length - MOST_NAMED} more`] : [];
      return [step.tip, ...named, ...others].join("\n");
    },
    open() {
      const label = `using ${chart.title}, ${step.tip.split("\n").at(-1)}`;
      outline.reveal({
        only: { label, rows: new Set(holdsOf(chart, step).map(({ row }) => row)) },
      });
    },
  };
}

/**
 * From a value to its share of the height, 0 at the top. A frontier need not show 0.
 *
 * @param {Chart} chart
 */
function heights(chart) {
  const values = (chart.alike ?? [chart])
    .flatMap(({ steps, limits, dots }) => [...steps, ...limits, ...dots])
    .map(({ value }) => value);
  if (chart.kind !== "frontier") values.push(0);
  const least = values.reduce((one, other) => Math.min(one, other));
  const most = values.reduce((one, other) => Math.max(one, other));
  const margin = 0.16 * (most - least) || 1;
  const [low, high] = [
    least === 0 && chart.kind !== "frontier" ? 0 : least - margin,
    most + margin,
  ];
  const ticks = numberTicks(
    low,
    high,
    chart.kind === "load" ? 3 : 5,
    Number.isInteger(most) && most - least >= 1 ? 1 : 0,
  );
  return { ticks, down: (/** @type {number} */ value) => (high - value) / (high - low) };
}

/**
 * @param {Chart} chart
 * @param {ReturnType<typeof thinned>} columns
 * @param {Viewport} viewport
 */
function drawValues(chart, columns, viewport) {
  const { ticks, down } = heights(chart);
  /** @type {(at: number, value: number) => [number, number]} */
  const point = (at, value) => [viewport.share(at), down(value)];
  /** @type {(kind: string, from: number, to: number, value: number, label: string) => Node} */
  const mark = (kind, from, to, value, label) =>
    drawShape(
      viewport,
      { kind, from, to },
      { "--top": `${100 * down(value)}%` },
      label && el("span", label),
    );
  const inset = chart.kind === "flows" ? 0.1 : 0;
  /** @type {Map<string, [number, number][][]>} */
  const paths = new Map([
    ["grid", ticks.map(({ at }) => [point(viewport.from, at), point(viewport.to, at)])],
  ]);
  for (const { step, from, to } of columns) {
    const [left, right] = [from + inset * (to - from), to - inset * (to - from)];
    const kind = `area ${step.kind}`;
    if (!paths.has(kind)) paths.set(kind, []);
    paths
      .get(kind)
      ?.push([point(left, 0), point(left, step.value), point(right, step.value), point(right, 0)]);
  }
  if (chart.kind === "frontier") {
    const corners = chart.dots.flatMap(({ at, value }, index) => [
      point(at, chart.dots[Math.max(0, index - 1)].value),
      point(at, value),
    ]);
    paths.set("line", [corners]);
  } else if (chart.kind !== "load" && chart.kind !== "flows") {
    paths.set(
      "line",
      columns.length > 0
        ? [
            columns.flatMap(({ step, from, to }) => [
              point(from, step.value),
              point(to, step.value),
            ]),
          ]
        : [],
    );
  }
  const limits = chart.limits.filter(({ from, to }) => viewport.meets(from, to));
  return [
    drawPaths([...paths]),
    ...ticks.map(({ at, label }) => mark("value", viewport.from, viewport.from, at, label)),
    ...limits.map(({ from, to, value, tip }) => {
      const [left, right] = [Math.max(from, viewport.from), Math.min(to, viewport.to)];
      return mark("ceiling", left, right, value, right - left > viewport.span / 5 ? tip : "");
    }),
    ...chart.dots
      .filter(({ at }) => viewport.meets(at, at))
      .map(({ kind, at, value, label }) =>
        mark(`dot ${kind}${viewport.share(at) > 0.7 ? " before" : ""}`, at, at, value, label),
      ),
  ];
}

/**
 * @param {Chart} chart
 * @param {AbortSignal} signal
 * @param {Scene} [scene] needed by a chart that has no axis of its own
 * @param {import("./dom.js").Child} [aside] more for its caption
 */
export function drawChart(chart, signal, scene, aside) {
  const viewport = chart.axis ? new Viewport(chart.axis) : /** @type {Scene} */ (scene).viewport;
  const plot = el("div.plot");
  const ruler = el("div");
  const printed = el("ul.printed");
  const stops = new Stops(plot, viewport, `${chart.title}. ${chart.note}`);
  const redraw = whenInView(
    plot,
    (width) => {
      const columns = thinned(chart.steps, viewport, width / THINNEST_STEP);
      const flags = chart.axis ? [] : (scene?.plan.backdrop.flags ?? []);
      fill(plot, drawBackdrop(viewport, width, [], flags), drawValues(chart, columns, viewport));
      fill(ruler, drawRuler(viewport, width));
      stops.all = stopsOf(
        chart,
        isPrinting() ? thinned(chart.steps, viewport, MOST_PRINTED_TIPS) : columns,
        scene,
      );
      // A frontier's table is printed, and says all that its tips do.
      fill(printed, isPrinting() && chart.kind !== "frontier" && stops.printed());
    },
    signal,
  );
  viewport.addEventListener("change", redraw);
  const caption = el("figcaption", el("h3", chart.title), el("p.note", chart.note), aside);
  return el("figure", { class: `chart ${chart.kind}` }, caption, el("div", plot, ruler), printed);
}
