/** @import {Option} from "./api.js" */
import { Refusal, json, send } from "./api.js";
import { toast } from "./widgets.js";

/** The shape of the state. A page that knows only an older one must not write over it. */
const VERSION = 1;

/** So many steps can be undone. */
const MOST_UNDONE = 50;

/**
 * One what-if: options of the command, or rows of its `--with` table.
 *
 * @typedef {object} Change
 * @property {string} key a later change with the same key replaces it
 * @property {string} label
 * @property {Option[]} [options]
 * @property {Record<string, string>[]} [tasks] cells by column, with `activity` among them
 * @property {Record<string, string>[]} [deliveries] all those of one material
 * @property {{name: string, holidays: string}} [away]
 */

/**
 * @typedef {object} Scenario
 * @property {string} id
 * @property {string} name
 * @property {string} aim an objective; empty for the file's own
 * @property {string} seconds
 * @property {boolean} calm whether to move as few tasks as the aim allows
 * @property {Change[]} changes
 */

/**
 * What can be undone.
 *
 * @typedef {object} Choices
 * @property {Record<string, Option>} reading corrections to how the file is read
 * @property {Scenario[]} scenarios the first is the file as it is
 */

/**
 * @typedef {object} State
 * @property {number} version
 * @property {Choices} choices
 * @property {Choices[]} past
 * @property {Choices[]} future
 * @property {Record<string, {key: string, schedule: string} | undefined>} plans the best so far, by scenario
 */

/** @returns {State} */
function firstState() {
  const scenarios = [
    { id: "base", name: "As given", aim: "", seconds: "10", calm: true, changes: [] },
  ];
  return { version: VERSION, choices: { reading: {}, scenarios }, past: [], future: [], plans: {} };
}

/** A file with its scenarios. Each edit is saved at once, and other tabs hear of it. Fires `change`. */
export class Project extends EventTarget {
  #state = firstState();
  #revision = 0;
  /** The edits that are not saved yet. @type {((state: State) => void)[]} */
  #unsaved = [];
  #queue = Promise.resolve();
  #tabs;

  /**
   * @param {string} id
   * @param {AbortSignal} signal
   */
  static async open(id, signal) {
    const [saved, file] = await Promise.all([
      json("GET", `projects/${id}`),
      send("GET", `projects/${id}/file`),
    ]);
    const project = new Project(id, new File([await file.blob()], saved.name), signal);
    project.#adopt(saved);
    return project;
  }

  /**
   * @param {string} id
   * @param {File} file
   * @param {AbortSignal} signal
   */
  constructor(id, file, signal) {
    super();
    this.id = id;
    this.file = file;
    this.#tabs = new BroadcastChannel(id);
    this.#tabs.addEventListener("message", () => this.#enqueue(() => this.#reload()), { signal });
    addEventListener("beforeunload", (event) => !this.isSaved && event.preventDefault(), {
      signal,
    });
  }

  get choices() {
    return this.#state.choices;
  }

  get isSaved() {
    return this.#unsaved.length === 0;
  }

  get canUndo() {
    return this.#state.past.length > 0;
  }

  get canRedo() {
    return this.#state.future.length > 0;
  }

  /** @param {(choices: Choices) => void} change */
  edit(change) {
    this.#apply((state) => {
      state.past = [...state.past, structuredClone(state.choices)].slice(-MOST_UNDONE);
      state.future = [];
      change(state.choices);
    });
  }

  undo() {
    this.#step("past", "future");
  }

  redo() {
    this.#step("future", "past");
  }

  /**
   * The schedule that was last found for a scenario, if it still asks the same.
   *
   * @param {string} scenario
   * @param {string} key
   */
  planOf(scenario, key) {
    const plan = this.#state.plans[scenario];
    return plan?.key === key ? plan.schedule : undefined;
  }

  /**
   * @param {string} scenario
   * @param {string} key
   * @param {string} schedule
   */
  keepPlan(scenario, key, schedule) {
    if (this.planOf(scenario, key) === schedule) return;
    this.#apply((state) => {
      const kept = Object.entries(state.plans).filter(([id]) =>
        state.choices.scenarios.some((it) => it.id === id),
      );
      state.plans = { ...Object.fromEntries(kept), [scenario]: { key, schedule } };
    });
  }

  /**
   * @param {"past" | "future"} from
   * @param {"past" | "future"} to
   */
  #step(from, to) {
    this.#apply((state) => {
      const choices = state[from].pop();
      if (!choices) return;
      state[to].push(state.choices);
      state.choices = choices;
    });
  }

  /** @param {(state: State) => void} edit */
  #apply(edit) {
    edit(this.#state);
    this.#unsaved.push(edit);
    this.#enqueue(() => this.#save());
    this.dispatchEvent(new Event("change"));
  }

  /** @param {() => Promise<void>} task */
  #enqueue(task) {
    this.#queue = this.#queue
      .then(task)
      .catch(toast)
      .then(() => void this.dispatchEvent(new Event("change")));
  }

  async #save() {
    while (!this.isSaved) {
      const count = this.#unsaved.length;
      try {
        const body = JSON.stringify({ revision: this.#revision, state: this.#state });
        this.#revision = (await json("PUT", `projects/${this.id}`, body)).revision;
        this.#unsaved.splice(0, count);
        this.#tabs.postMessage("saved");
      } catch (fault) {
        if (!(fault instanceof Refusal && fault.status === 409)) throw fault;
        await this.#reload();
      }
    }
  }

  /** Takes what another tab saved, and makes this one's unsaved edits again on top of it. */
  async #reload() {
    this.#adopt(await json("GET", `projects/${this.id}`));
    this.#unsaved.forEach((edit) => edit(this.#state));
  }

  /** @param {{revision: number, state: State | null}} saved */
  #adopt({ revision, state }) {
    if (state && state.version !== VERSION) {
      throw new Error("Another version of modeplan saved this project. Open it with that one.");
    }
    this.#revision = revision;
    this.#state = state ?? firstState();
  }
}
