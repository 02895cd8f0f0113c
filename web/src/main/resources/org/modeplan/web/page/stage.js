/** @import {Bench} from "./bench.js" */
/** @import {Cure, Run} from "./run.js" */
/** @import {Scene, View} from "/report/types.js" */
import { button, el, fill } from "/report/dom.js";
import { drawReport } from "/report/report.js";
import { hideTip } from "/report/tip.js";
import { allowDragging } from "./drag.js";
import { Meter } from "./meter.js";
import { askAboutTask, hasStarted, pinned } from "./what-ifs.js";

/** A run as it goes and as it ends: its progress, then its report, or its error or remedies. */
export class Stage {
  #controls = el("div");
  #meter = new Meter();
  #advice = el("div");
  #report = el("div.shown");
  #element = el("div.stack", this.#controls, this.#meter.element, this.#advice, this.#report);
  #drawing = new AbortController();
  /** @type {{view?: View, scene?: Scene, ended?: Run}} */
  #shown = {};

  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
    bench.signal.addEventListener("abort", () => this.#drawing.abort());
    this.#report.addEventListener("openrow", (event) => {
      const row = /** @type {CustomEvent} */ (event).detail;
      hideTip();
      if (!hasStarted(row)) askAboutTask(bench, row);
    });
  }

  /**
   * @param {Run} run
   * @param {HTMLElement} [controls]
   */
  draw(run, controls) {
    if (this.#controls.firstChild !== (controls ?? null)) fill(this.#controls, controls);
    this.#meter.show(run);
    const ended = run.running ? undefined : run;
    if (this.#shown.ended !== ended) fill(this.#advice, ended?.error && this.#drawError(ended));
    this.#shown.ended = ended;

    if (run.view && run.view !== this.#shown.view) this.#replace(run, run.view);
    // The last answer stays until there is a new one, so that the page does not jump.
    this.#report.classList.toggle("stale", !run.view);
    this.#report.hidden = Boolean(run.error);
    return this.#element;
  }

  /** @param {Run} run */
  #drawError(run) {
    const { project, runs } = this.bench;
    const again = () => {
      runs.forget(run);
      this.bench.draw();
    };
    const actions = el(
      "div.actions",
      project.canUndo && button("Undo the last change", () => project.undo()),
      button("Try again", again),
    );
    return el("div.problem", { role: "alert" }, el("p", run.error?.message), actions);
  }

  /** @param {Cure[]} cures */
  #drawCures(cures) {
    const items = cures.map(({ sentence: label, options, task }) => {
      if (!task && options.length === 0)
        return el("li", el("span", label), el("span.note", "Change this in the file"));
      const apply = () =>
        this.bench.whatIf({
          key: task ? `${task.column} ${task.activity}` : keyOf(options[0]),
          label,
          options: options.map(({ option, value }) => [option, value]),
          tasks: task && [{ activity: task.activity, [task.column]: task.value }],
        });
      return el(
        "li",
        el("span", label),
        button("Apply", apply, { class: "primary", "aria-label": `Apply: ${label}` }),
      );
    });
    return el("section.card.cures", el("h2", "Any one of these gives a plan"), el("ul", items));
  }

  /**
   * @param {Run} run
   * @param {View} view
   */
  #replace(run, view) {
    const before = this.#shown.scene;
    const gantt = () => /** @type {HTMLElement | null} */ (this.#report.querySelector(".gantt"));
    const [top, hadFocus] = [gantt()?.scrollTop ?? 0, gantt()?.matches(":focus")];
    const place = gantt()?.getBoundingClientRect().top;
    this.#drawing.abort();
    this.#drawing = new AbortController();
    const { element, scene } = drawReport(view, this.#drawing.signal);
    Object.assign(this.#shown, { view, scene });
    if (run.cures.length > 0) element.querySelector(".verdict")?.after(this.#drawCures(run.cures));
    hideTip();
    fill(this.#report, element);
    if (!scene) return;
    allowDragging(element, scene, (row, time) => this.bench.whatIf(pinned(row, time)));
    if (before) carryOver(before, scene);
    gantt()?.scrollTo({ top });
    // Someone who works in the timeline finds it where it was, whatever has come above it.
    if (hadFocus && place !== undefined)
      scrollBy(0, (gantt()?.getBoundingClientRect().top ?? place) - place);
    if (hadFocus) gantt()?.focus({ preventScroll: true });
  }
}

/**
 * The key of the what-if that sets the same thing, which a remedy then replaces.
 *
 * @param {import("./api.js").Remedy} remedy
 */
function keyOf({ option, value }) {
  return option === "capacity" ? `capacity ${value.slice(0, value.lastIndexOf("="))}` : option;
}

/**
 * Keeps the filter, the folds, the selection and the zoom from one plan to the next.
 *
 * @param {Scene} before
 * @param {Scene} after
 */
function carryOver({ plan, outline, viewport }, after) {
  const folded = new Set([...outline.folded].map((number) => plan.rows[number].name));
  const selected = plan.rows[outline.selected]?.id;
  after.outline.selected = selected ? after.plan.rows.findIndex(({ id }) => id === selected) : -1;
  const moved = outline.filter.moved && after.plan.columns.includes("Moved");
  after.outline.narrow({ ...outline.filter, moved, only: undefined });
  after.outline.fold((row) => folded.has(row.name));
  if (viewport.span < viewport.whole) after.viewport.show(viewport.from, viewport.span);
}
