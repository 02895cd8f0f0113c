// Draws a whole view. A saved report and the workbench both start here.
/** @import {Child} from "./dom.js" */
/** @import {Figure, Scene, View} from "./types.js" */
import { drawChart } from "./chart.js";
import { button, el } from "./dom.js";
import { drawChanges, drawList, drawRisk, drawTradeoff } from "./findings.js";
import { Outline } from "./outline.js";
import { isPrinting, onPrint } from "./printing.js";
import { drawBudget, drawDueDate, drawLanes, drawLoad, drawPerson } from "./resources.js";
import { drawTable } from "./table.js";
import { drawTimeline } from "./timeline.js";
import { Viewport } from "./viewport.js";

/** @typedef {{id: string, tab: string, heading?: string, parts: Child[] | false | undefined}} Section */

/**
 * @param {View} view
 * @param {Scene} scene
 * @returns {Section[]}
 */
function planSections({ risk }, scene) {
  const { dueDates, usage, cash } = scene.plan;
  /** @param {import("./types.js").Chart} chart */
  const overTime = (chart) => drawChart(chart, scene.signal, scene);
  const idle = usage.idle.length > 0 && el("p.note", `Not used: ${usage.idle.join(", ")}.`);
  const cashNote =
    "Not discounted. Resources' costs, any overhead, and any bonus or penalty are included.";
  return [
    {
      id: "risk",
      tab: "Risk",
      heading: "How likely is the date?",
      parts: risk && drawRisk(scene, risk),
    },
    {
      id: "projects",
      tab: "Projects",
      parts: dueDates.length > 0 && [
        drawLanes(
          scene,
          dueDates.map((it) => drawDueDate(scene, it)),
        ),
      ],
    },
    { id: "timeline", tab: "Timeline", parts: drawTimeline(scene) },
    {
      id: "people",
      tab: "Who does what",
      parts: usage.lanes.length > 0 && [
        drawLanes(
          scene,
          usage.lanes.map((it) => drawPerson(scene, it)),
        ),
        usage.loads.length === 0 && idle,
      ],
    },
    {
      id: "load",
      tab: "Load",
      heading: "Resource load",
      parts: usage.loads.length > 0 && [...usage.loads.map((it) => drawLoad(scene, it)), idle],
    },
    { id: "stocks", tab: "Stocks", parts: usage.stocks.length > 0 && usage.stocks.map(overTime) },
    {
      id: "budgets",
      tab: "Budgets",
      parts: usage.budgets.length > 0 && usage.budgets.map(drawBudget),
    },
    {
      id: "cash",
      tab: "Cash",
      parts: cash.length > 0 && [el("p.note", cashNote), ...cash.map(overTime)],
    },
    { id: "schedule", tab: "Schedule", parts: drawTable(scene) },
  ];
}

/**
 * @param {Figure} figure
 * @param {(topic: string) => void} goTo
 */
function drawFigure({ name, value, note, topic }, goTo) {
  return el(
    "div",
    el("dt", topic ? button(name, () => goTo(topic)) : name),
    el("dd.value", value),
    el("dd.note", note),
  );
}

/** @param {View} view */
function drawVerdict({ summary, explanation }) {
  return el(
    "div",
    { class: `verdict ${summary.kind}` },
    el("span.symbol", { "aria-hidden": true }, summary.symbol),
    el(
      "div",
      el("h2", summary.headline),
      el("p", summary.detail),
      explanation.map((sentence) => el("p.why", sentence)),
    ),
  );
}

/**
 * Paper cannot be clicked, so it gets every list open.
 *
 * @param {HTMLElement} report
 * @param {AbortSignal} signal
 */
function openListsToPrint(report, signal) {
  /** @type {HTMLDetailsElement[]} */
  let closed = [];
  onPrint(() => {
    if (isPrinting()) closed = [...report.querySelectorAll("details")].filter((list) => !list.open);
    closed.forEach((list) => (list.open = isPrinting()));
  }, signal);
}

/**
 * @param {View} view
 * @param {AbortSignal} signal to be aborted when the report leaves the page
 */
export function drawReport(view, signal) {
  const { plan, changes, tradeoff } = view;
  const scene = plan && {
    plan,
    outline: new Outline(plan),
    viewport: new Viewport(plan.backdrop.axis),
    signal,
  };
  /** @type {Section[]} */
  const sections = [
    { id: "changes", tab: "What changed", parts: scene && changes && drawChanges(scene, changes) },
    {
      id: "tradeoff",
      tab: "Trade-off",
      heading: tradeoff?.heading,
      parts: tradeoff && drawTradeoff(tradeoff, signal),
    },
    ...(scene ? planSections(view, scene) : []),
  ].filter(({ parts }) => parts && parts.some(Boolean));
  /** @param {string} topic */
  const goTo = (topic) => {
    if (topic === "moved") return scene?.outline.reveal({ moved: true });
    const section = /** @type {HTMLElement | null} */ (element.querySelector(`#${topic}`));
    section?.scrollIntoView();
    section?.focus({ preventScroll: true });
  };
  const notes = drawList(
    `What was assumed, rounded or left out (${view.notes.length})`,
    view.notes,
  );
  const element = el(
    "article",
    { class: plan?.columns.includes("Moved") ? "report compared" : "report" },
    el("header", el("h1", view.title), el("p.note", view.subtitle)),
    drawVerdict(view),
    el(
      "dl.figures",
      view.figures.map((figure) => drawFigure(figure, goTo)),
    ),
    notes && el("div.card", { id: "notes" }, notes),
    sections.length > 1 &&
      el(
        "nav",
        { "aria-label": "Sections" },
        sections.map(({ id, tab }) => button(tab, () => goTo(id))),
      ),
    sections.map(({ id, tab, heading, parts }) =>
      el("section.card", { id, tabindex: -1 }, el("h2", heading ?? tab), parts),
    ),
    el("footer.note", view.footer),
  );
  openListsToPrint(element, signal);
  return { element, scene };
}
