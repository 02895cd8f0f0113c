/** @import {Option, Work} from "./api.js" */
/** @import {Project, Scenario} from "./project.js" */
import { Run } from "./run.js";
import { workOf } from "./scenario.js";

/** So many answers are remembered, for undoing and for switching between scenarios. */
const MOST_KEPT = 12;

/** The runs of a project. Asking for one starts it, unless the same question was asked before. */
export class Runs {
  /** The least recently wanted first. @type {Map<string, Run>} */
  #all = new Map();
  /** @type {Set<Run>} */
  #wanted = new Set();

  /**
   * @param {Project} project
   * @param {() => void} changed
   */
  constructor(project, changed) {
    this.project = project;
    this.changed = changed;
  }

  /** The run of the file as it is. */
  base() {
    return this.solve(this.project.choices.scenarios[0]);
  }

  /**
   * A scenario's run; the first scenario's until that has ended, as the others start from its plan.
   *
   * @param {Scenario} scenario
   * @returns {Run}
   */
  solve(scenario) {
    const { project } = this;
    const [first] = project.choices.scenarios;
    const base = scenario === first ? undefined : this.base();
    if (base?.running) return base;
    const against =
      base?.result && base.schedule
        ? {
            key: workOf(project, first).key,
            objective: base.result.objective,
            schedule: base.schedule,
          }
        : undefined;
    const { key, ...work } = workOf(project, scenario, against);
    // A search goes on from the plan that was found before a reload, or in less time.
    const known = project.planOf(scenario.id, key);
    if (known) work.files.schedule = new File([known], "schedule.json");
    return this.#run("solve", key + scenario.seconds, work, (run) => {
      if (!run.running && run.schedule) project.keepPlan(scenario.id, key, run.schedule);
    });
  }

  /**
   * The trade-offs or the risk of a scenario; its own run until that has a plan.
   *
   * @param {Scenario} scenario
   * @param {string} command
   * @param {Option[]} options
   */
  study(scenario, command, options) {
    const solved = this.solve(scenario);
    if (solved.running || !solved.schedule) return solved;
    const { key, ...work } = workOf(this.project, scenario);
    work.options.push(...options);
    work.files.schedule = new File([solved.schedule], "schedule.json");
    return this.#run(
      command,
      key + JSON.stringify([scenario.seconds, scenario.calm, options]),
      work,
    );
  }

  /** @param {Run} run */
  forget(run) {
    for (const [key, other] of this.#all) if (other === run) this.#all.delete(key);
    run.cancel();
  }

  /** Cancels the searches that nothing has asked for since the last sweep. */
  sweep() {
    for (const run of this.#all.values()) {
      const isSpare = run.running || run.error || this.#all.size > MOST_KEPT;
      if (isSpare && !this.#wanted.has(run)) this.forget(run);
    }
    this.#wanted.clear();
  }

  /**
   * @param {string} command
   * @param {string} question
   * @param {Work} work
   * @param {(run: Run) => void} [heard]
   */
  #run(command, question, work, heard) {
    const key = command + question;
    /** @type {Run} */
    const run =
      this.#all.get(key) ??
      new Run(command, work, () => {
        heard?.(run);
        this.changed();
      });
    this.#all.delete(key);
    this.#all.set(key, run);
    this.#wanted.add(run);
    return run;
  }
}
