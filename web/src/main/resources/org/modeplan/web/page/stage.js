/** @import {Bench} from "./bench.js" */
/** @import {Run} from "./run.js" */
/** @import {Scene, View} from "/report/types.js" */
import { button, el, fill } from "/report/dom.js";
import { drawReport } from "/report/report.js";
import { hideTip } from "/report/tip.js";
import { drawCures } from "./cures.js";
import { allowDragging } from "./drag.js";
import { Meter } from "./meter.js";
import { notePlace } from "./place.js";
import { askAboutTask, hasStarted, pinned } from "./what-ifs.js";

/** A run as it goes and as it ends: its progress, then its report, or its error or remedies. */
export class Stage {
  #controls = el("div");
  #meter = new Meter();
  #advice = el("div");
  #report = el("div.shown", { tabindex: -1 });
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

    const view = run.latestView;
    if (view && view !== this.#shown.view) this.#replace(run, view);
    // The last answer stays until there is a new one, so that the page does not jump.
    this.#report.classList.toggle("stale", !view);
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

  /**
   * @param {Run} run
   * @param {View} view
   */
  #replace(run, view) {
    const restorePlace = notePlace(this.#report, this.#shown.scene);
    this.#drawing.abort();
    this.#drawing = new AbortController();
    const { element, scene } = drawReport(view, this.#drawing.signal);
    Object.assign(this.#shown, { view, scene });
    element.classList.toggle("draft", view !== run.view);
    if (run.cures.length > 0)
      element.querySelector(".verdict")?.after(drawCures(this.bench, run.cures));
    hideTip();
    fill(this.#report, element);
    if (scene) allowDragging(element, scene, (row, time) => this.bench.whatIf(pinned(row, time)));
    restorePlace(scene);
  }
}
