/** @import {Run, Sample} from "./run.js" */
import { button, el, fill } from "/report/dom.js";
import { drawPaths } from "/report/track.js";

/**
 * The best value and the bound over time, closing in on each other.
 *
 * @param {Sample[]} samples
 */
function drawLines(samples) {
  const numbers = samples.flatMap(({ value, bound }) => [value ?? [], bound ?? []].flat());
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const first = samples[0]?.seconds ?? 0;
  const end = samples.at(-1)?.seconds ?? 0;
  const across = (/** @type {number} */ time) => (time - first) / (end - first || 1);
  /** @type {(key: "value" | "bound") => [string, [number, number][][]]} */
  const line = (key) => {
    const known = samples.filter((sample) => sample[key] !== undefined);
    const points = known.flatMap((sample, index) => {
      const down = 0.1 + (0.8 * (high - Number(sample[key]))) / (high - low || 1);
      const until = known[index + 1]?.seconds ?? end;
      return /** @type {[number, number][]} */ ([
        [across(sample.seconds), down],
        [across(until), down],
      ]);
    });
    return [key, points.length > 0 ? [points] : []];
  };
  return drawPaths([line("value"), line("bound")]);
}

/** @param {number | undefined} number */
function amount(number) {
  return number?.toLocaleString("en", { maximumFractionDigits: 2 }) ?? "\u2013";
}

/** What a search does while it works on an objective. @type {Record<string, string>} */
const DOING = {
  makespan: "Shortening the plan",
  cost: "Lowering the cost",
  npv: "Raising the present value",
  overdraft: "Borrowing less",
  moved: "Moving fewer tasks",
};

/** How a search is going, and the button that stops it. */
export class Meter {
  #doing = el("strong", { role: "status" });
  #figures = el("dl");
  #lines = el("div.lines");
  #stop = button("Stop, and keep the best", () => this.#run?.stop());
  /** @type {Run | undefined} */
  #run;
  #tick = 0;
  element = el(
    "div.meter-bar.card",
    el("span.spinner"),
    this.#doing,
    this.#figures,
    this.#lines,
    this.#stop,
  );

  /** @param {Run | undefined} run */
  show(run) {
    this.#run = run;
    this.element.hidden = !run?.running;
    clearTimeout(this.#tick);
    if (!run?.running) return;
    // The clock goes on while the search has no news.
    this.#tick = setTimeout(() => this.element.isConnected && this.show(run), 1000);
    const { value, bound, gap, objective = "" } = run.samples.at(-1) ?? {};
    const seconds = (performance.now() - run.began) / 1000;
    const doing = { tradeoff: "Weighing the trade-offs", risk: "Playing the plan out" }[
      run.command
    ];
    const words =
      doing ??
      (value === undefined ? "Looking for a plan" : (DOING[objective] ?? "Improving the plan"));
    if (this.#doing.textContent !== words) fill(this.#doing, words);
    const figures = [
      ["value", "Best so far", amount(value)],
      ["bound", "Best conceivable", amount(bound)],
      ["gap", "Gap", gap === undefined ? "\u2013" : `${amount(100 * gap)}%`],
      ["time", "Seconds", seconds.toFixed(0)],
    ];
    fill(
      this.#figures,
      run.samples.length > 0 &&
        figures.map(([kind, name, text]) =>
          el("div", { class: kind }, el("dt", name), el("dd", text)),
        ),
    );
    fill(this.#lines, drawLines(run.samples));
    this.#stop.disabled = !run.id;
  }
}
