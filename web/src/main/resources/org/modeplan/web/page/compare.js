// Two scenarios side by side: their figures, their loads and cash, and what moved between them.
/** @import {Bench} from "./bench.js" */
/** @import {Plan, Scene, View} from "/report/types.js" */
import { drawChart } from "/report/chart.js";
import { count, el, fill } from "/report/dom.js";
import { Outline } from "/report/outline.js";
import { drawShortTable } from "/report/table.js";
import { Viewport } from "/report/viewport.js";
import { Meter } from "./meter.js";
import { field, refill, select } from "./widgets.js";

/** The largest moves are listed, and the rest only counted. */
const MOST_MOVES = 100;

/** More loads that do not differ would bury those that do. */
const MOST_ALIKE = 5;

const LOAD = "Load of ";

/** Each of these compares with a baseline of its own, so they say nothing of one another. */
const RELATIVE = new Set(["Moved", "Against the baseline", "Gap"]);

/**
 * @param {View} view
 * @returns {Map<string, string>}
 */
function factsOf({ summary, figures, plan }) {
  const { loads = [], lanes = [] } = plan?.usage ?? {};
  const facts = [
    ["Verdict", summary.headline],
    ...(plan ? figures : [])
      .filter(({ name }) => !RELATIVE.has(name))
      .map(({ name, value }) => [name, value]),
    ...loads.map(({ title, note }) => [LOAD + title, note]),
    ...lanes.map(({ name, load }) => [LOAD + name, `${Math.round(100 * load)}% busy`]),
  ];
  return new Map(facts.map(([name, value]) => [name, value]));
}

/**
 * @param {string[]} names
 * @param {View[]} views
 */
function drawFigures(names, views) {
  const [left, right] = views.map(factsOf);
  const all = [...new Set([...left.keys(), ...right.keys()])];
  const alike = all.filter((name) => name.startsWith(LOAD) && left.get(name) === right.get(name));
  const omitted = alike.length > MOST_ALIKE ? alike : [];
  const lines = all
    .filter((name) => !omitted.includes(name))
    .map((name) => {
      const [one, other] = [left, right].map((facts) => facts.get(name) ?? "\u2013");
      return [name, one, one === other ? other : el("mark", other)];
    });
  return el(
    "section.card",
    { id: "figures" },
    el("h2", "Side by side"),
    drawShortTable("Figures", ["Figure", ...names], lines),
    omitted.length > 0 &&
      el("p.note", `The loads of ${omitted.length} resources are the same in both.`),
  );
}

/**
 * @param {string[]} names
 * @param {Plan[]} plans
 */
function drawMoves(names, [left, right]) {
  const before = new Map(left.rows.map((row) => [row.id, row]));
  const outline = new Outline(right);
  const moves = right.rows.flatMap((row, number) => {
    const old = row.size ? undefined : before.get(row.id);
    return old && (old.from !== row.from || old.facts.Mode !== row.facts.Mode)
      ? [{ number, row, old, by: row.from - old.from }]
      : [];
  });
  moves.sort((one, other) => Math.abs(other.by) - Math.abs(one.by));
  const lines = moves.slice(0, MOST_MOVES).map(({ number, row, old, by }) => {
    const dates = [old, row].map(
      ({ facts }) =>
        `${facts.Start} to ${facts.Finish}${old.facts.Mode === row.facts.Mode ? "" : ` (${facts.Mode})`}`,
    );
    const way = by === 0 ? "another mode" : by > 0 ? "later" : "earlier";
    return [outline.nameOf(number), ...dates, el("span", { class: `pill ${way}` }, way)];
  });
  return el(
    "section.card",
    { id: "moves" },
    el("h2", `${count(moves.length, "task", "tasks")} moved`),
    moves.length > MOST_MOVES && el("p.note", `These are the ${MOST_MOVES} that moved most.`),
    moves.length > 0 && drawShortTable("Moves", ["Task", ...names, "Starts"], lines),
  );
}

/**
 * The balances and the loads in pairs, over the same time.
 *
 * @param {string[]} names
 * @param {Plan[]} plans
 * @param {AbortSignal} signal
 */
function drawCharts(names, plans, signal) {
  const chartsOf = (/** @type {Plan} */ plan) => [
    ...plan.cash.filter(({ kind }) => kind === "balance"),
    ...plan.usage.loads,
  ];
  const axes = plans.flatMap((plan) => [
    plan.backdrop.axis,
    ...chartsOf(plan).flatMap(({ axis }) => axis ?? []),
  ]);
  const viewport = new Viewport({
    ...axes[0],
    from: Math.min(...axes.map(({ from }) => from)),
    to: Math.max(...axes.map(({ to }) => to)),
  });
  /** @type {Scene[]} */
  const scenes = plans.map((plan) => ({ plan, outline: new Outline(plan), viewport, signal }));
  const titles = new Set(plans.flatMap(chartsOf).map(({ title }) => title));
  const pairs = [...titles].map((title) => {
    const charts = plans.map((plan) => chartsOf(plan).find((chart) => chart.title === title));
    const alike = charts.flatMap((chart) => chart ?? []);
    return charts.map((chart, side) =>
      chart
        ? drawChart(
            { ...chart, title: `${title} \u2013 ${names[side]}`, axis: undefined, alike },
            signal,
            scenes[side],
          )
        : el("div"),
    );
  });
  return (
    pairs.length > 0 &&
    el("section.card", { id: "pairs" }, el("h2", "Cash and load"), el("div.pairs", pairs.flat()))
  );
}

/** Compares the scenario in hand with another. */
export class Comparison {
  #other = "";
  #choice = el("div.card.settings");
  #meter = new Meter();
  #result = el("div.report");
  #element = el("div.stack", this.#choice, this.#meter.element, this.#result);
  #drawing = new AbortController();
  /** What was last drawn from. @type {unknown[]} */
  #drawn = [];

  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
    bench.signal.addEventListener("abort", () => this.#drawing.abort());
  }

  draw() {
    const { project, scenario, runs } = this.bench;
    const { scenarios } = project.choices;
    const others = scenarios.filter((it) => it !== scenario);
    const other = others.find(({ id }) => id === this.#other) ?? others[0];
    const pair = scenarios.filter((it) => it === scenario || it === other);
    const solved = pair.map((it) => runs.solve(it));
    const busy = solved.find((run) => run.running);
    this.#meter.show(busy);
    const facts = [
      JSON.stringify(scenarios.map(({ id, name }) => [id, name])),
      scenario.id,
      other?.id,
      ...(busy ? [] : solved),
    ];
    if (
      facts.length === this.#drawn.length &&
      facts.every((fact, index) => fact === this.#drawn[index])
    )
      return this.#element;
    this.#drawn = facts;
    this.#drawing.abort();
    this.#drawing = new AbortController();
    const choose = (/** @type {string} */ id) => {
      this.#other = id;
      this.bench.draw();
    };
    refill(
      this.#choice,
      other
        ? field(
            `Compare \u201c${scenario.name}\u201d with`,
            select(
              others.map(({ id, name }) => [id, name]),
              other.id,
              choose,
              { "data-key": "other" },
            ),
          )
        : el("p", "There is only one scenario so far. Ask a what-if, and compare the two here."),
    );
    fill(
      this.#result,
      other &&
        !busy &&
        this.#drawPair(
          pair.map(({ name }) => name),
          solved,
        ),
    );
    return this.#element;
  }

  /**
   * @param {string[]} names
   * @param {import("./run.js").Run[]} solved
   */
  #drawPair(names, solved) {
    const fault = solved.find((run) => run.error)?.error;
    if (fault) return [el("p.problem", { role: "alert" }, fault.message)];
    const views = solved.flatMap(({ view }) => view ?? []);
    const plans = views.flatMap(({ plan }) => plan ?? []);
    const both = plans.length === 2;
    return [
      drawFigures(names, views),
      both && drawCharts(names, plans, this.#drawing.signal),
      both && drawMoves(names, plans),
    ];
  }
}
