/** @import {Change, Project, Scenario} from "./project.js" */
/** @import {Run} from "./run.js" */
/** @import {Plan} from "/report/types.js" */
import { button, el } from "/report/dom.js";
import { Comparison } from "./compare.js";
import { askWhatToDownload } from "./downloads.js";
import { Drafts } from "./drafts.js";
import { ReadingPane } from "./reading.js";
import { Runs } from "./runs.js";
import { drawSidebar } from "./sidebar.js";
import { Stage } from "./stage.js";
import { Studies } from "./studies.js";
import { brand, refill } from "./widgets.js";

const TABS = {
  plan: "Plan",
  tradeoff: "Trade-offs",
  risk: "Risk",
  compare: "Compare",
  file: "File",
};

/** An open project: its tabs, its scenarios, and what is asked of the one in hand. */
export class Bench {
  tab = "plan";
  #scenario = "";
  #top = el("header.bar-top");
  #sidebar = el("aside", { "aria-label": "Scenario" });
  #main = el("main");
  /** What each part was last drawn from. @type {Map<HTMLElement, string>} */
  #drawn = new Map();
  /** The last plan that was seen, for the names of tasks and resources. @type {Plan | undefined} */
  plan;
  /** The run that the tab shows. @type {Run | undefined} */
  run;

  /**
   * @param {Project} project
   * @param {AbortSignal} signal
   */
  constructor(project, signal) {
    this.project = project;
    this.signal = signal;
    this.runs = new Runs(project, () => this.draw());
    this.drafts = new Drafts(() => this.draw(), signal);
    this.stage = new Stage(this);
    this.studies = new Studies(this);
    this.comparison = new Comparison(this);
    this.reading = new ReadingPane(this);
    this.element = el("div.bench", this.#top, this.#sidebar, this.#main);
    project.addEventListener("change", () => this.draw(), { signal });
    addEventListener("keydown", (event) => this.#undoByKey(event), { signal });
    signal.addEventListener("abort", () => this.runs.sweep());
  }

  /** @returns {Scenario} */
  get scenario() {
    const { scenarios } = this.project.choices;
    return scenarios.find(({ id }) => id === this.#scenario) ?? scenarios[0];
  }

  /**
   * Follows the address.
   *
   * @param {string} [tab]
   * @param {string} [scenario]
   */
  show(tab = "", scenario = "") {
    this.tab = Object.hasOwn(TABS, tab) ? tab : "plan";
    this.#scenario = scenario;
    this.draw();
  }

  /** @param {{tab?: string, scenario?: string}} where */
  addressOf({ tab = this.tab, scenario = this.scenario.id }) {
    return `#${this.project.id}/${tab}/${scenario}`;
  }

  /** @param {(scenario: Scenario) => void} change to the scenario in hand */
  edit(change) {
    const { id } = this.scenario;
    this.project.edit(({ scenarios }) => scenarios.filter((it) => it.id === id).forEach(change));
  }

  /**
   * Copies the scenario in hand, and turns to the copy.
   *
   * @param {string} name
   * @param {Change[]} [more]
   */
  fork(name, more = []) {
    const id = crypto.randomUUID().slice(0, 8);
    const copy = { ...this.scenario, id, name, changes: [...this.scenario.changes, ...more] };
    this.#scenario = id;
    this.project.edit(({ scenarios }) => scenarios.push(structuredClone(copy)));
    location.hash = this.addressOf({ tab: this.tab === "file" ? "plan" : this.tab });
  }

  /**
   * Asks a what-if. The first scenario stays as the file is, so there it begins another.
   *
   * @param {Change} change
   */
  whatIf(change) {
    if (this.scenario === this.project.choices.scenarios[0])
      return this.fork(change.label, [change]);
    this.edit(
      (it) => (it.changes = [...it.changes.filter(({ key }) => key !== change.key), change]),
    );
  }

  draw() {
    if (this.signal.aborted) return;
    const { project, scenario, tab } = this;
    const solved = this.runs.solve(scenario);
    const isStudy = tab === "tradeoff" || tab === "risk";
    this.run = isStudy ? this.studies.run(tab) : solved;
    this.drafts.follow(tab === "plan" ? solved : undefined);
    this.plan = solved.latestView?.plan ?? this.runs.base().view?.plan ?? this.plan;
    const pane = this.#pane(isStudy);
    if (this.#main.firstChild !== pane) this.#main.replaceChildren(pane);
    this.runs.sweep();
    const ready = !this.run.running && Boolean(this.run.view?.plan);
    this.#update(
      this.#top,
      [tab, scenario.id, project.canUndo, project.canRedo, project.isSaved, ready],
      () => this.#drawTop(ready),
    );
    this.#update(
      this.#sidebar,
      [tab, scenario.id, project.choices, this.plan?.resources, this.plan?.backdrop.axis.dated],
      () => drawSidebar(this),
    );
  }

  /** @param {boolean} isStudy */
  #pane(isStudy) {
    if (this.tab === "compare") return this.comparison.draw();
    // A file that cannot be read has nothing to show but why.
    if (this.tab === "file" || this.reading.explains(this.runs.base())) return this.reading.draw();
    return this.stage.draw(
      /** @type {Run} */ (this.run),
      isStudy ? this.studies.controls(this.tab) : undefined,
    );
  }

  /**
   * Draws a part only if it would differ, so that progress never closes a list that is open.
   *
   * @param {HTMLElement} part
   * @param {unknown[]} facts
   * @param {() => import("/report/dom.js").Child[]} draw
   */
  #update(part, facts, draw) {
    const key = JSON.stringify(facts);
    if (this.#drawn.get(part) !== key) refill(part, draw());
    this.#drawn.set(part, key);
  }

  /** @param {boolean} ready whether there is a plan to download */
  #drawTop(ready) {
    const { project } = this;
    const tabs = Object.entries(TABS).map(([tab, label]) =>
      el(
        "a",
        {
          href: this.addressOf({ tab }),
          "aria-current": tab === this.tab ? "page" : undefined,
          "data-key": tab,
        },
        label,
      ),
    );
    return [
      brand(),
      el(
        "div.opened",
        el("strong", project.file.name),
        el("span.note.saving", project.isSaved ? "Saved" : "Not saved yet"),
      ),
      el("nav.tabs", { "aria-label": "Views" }, tabs),
      el(
        "div.actions",
        el(
          "div.joined",
          button("Undo", () => project.undo(), { disabled: !project.canUndo, "data-key": "undo" }),
          button("Redo", () => project.redo(), { disabled: !project.canRedo, "data-key": "redo" }),
        ),
        button("Download", () => askWhatToDownload(this), {
          class: "primary",
          disabled: !ready,
          "data-key": "download",
        }),
      ),
    ];
  }

  /** @param {KeyboardEvent} event */
  #undoByKey(event) {
    const isTyping = /** @type {Element} */ (event.target).closest("input, textarea, dialog");
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    if (event.shiftKey) this.project.redo();
    else this.project.undo();
  }
}
