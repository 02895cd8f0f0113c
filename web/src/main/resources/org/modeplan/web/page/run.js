/** @import {Remedy, Work} from "./api.js" */
/** @import {View} from "/report/types.js" */
import { Refusal, post, readEvents, send } from "./api.js";
import { inWords } from "./times.js";
import { toast } from "./widgets.js";

/**
 * @typedef {{seconds: number, objective: string, value?: number, bound?: number, gap?: number}} Sample
 * @typedef {{sentence: string, options: Remedy[], task?: {activity: string, column: string, value: string}, deliveries?: Record<string, string>[]}} Cure
 * @typedef {{objective: string, status: string, completion?: number, schedule?: object[]}} Result
 */

/** One command on the server, from its first progress to its answer. */
export class Run {
  running = true;
  began = performance.now();
  /** @type {Sample[]} */
  samples = [];
  /** @type {View | undefined} */
  view;
  /** A plan from during the search, and what {@link best} was then. @type {{best?: string, view: View} | undefined} */
  draft;
  /** @type {Result | undefined} */
  result;
  /** The plan alone, as a schedule file. @type {string | undefined} */
  schedule;
  /** @type {Cure[]} */
  cures = [];
  /** @type {Error | undefined} */
  error;
  id = "";
  #request = new AbortController();

  /**
   * @param {string} command
   * @param {Work} work
   * @param {() => void} changed
   */
  constructor(command, work, changed) {
    this.command = command;
    this.work = work;
    post(`live/${command}`, work, this.#request.signal)
      .then((response) =>
        readEvents(response, (name, data) => {
          this.#hear(name, data);
          if (name === "progress" || name === "started") changed();
        }),
      )
      .then(() => {
        if (!this.result) throw new Error("modeplan stopped before it had answered.");
      })
      .catch((fault) => (this.error = fault))
      .finally(() => {
        this.running = false;
        if (!this.#request.signal.aborted) changed();
      });
  }

  /** The answer, or until then the latest draft. */
  get latestView() {
    return this.view ?? this.draft?.view;
  }

  /** Differs whenever the search has a better plan. */
  get best() {
    const { objective, value } = this.samples.at(-1) ?? {};
    return value === undefined ? undefined : `${objective} ${value}`;
  }

  /** Ends the search, and keeps the best plan. */
  stop() {
    send("POST", `live/${this.id}/stop`).catch((fault) => this.running && toast(fault));
  }

  /** Ends the search, of which nothing is wanted any more. */
  cancel() {
    this.#request.abort();
  }

  /**
   * @param {string} name
   * @param {any} data
   */
  #hear(name, data) {
    if (name === "error") throw new Refusal(400, data);

    if (name === "started") this.id = data.id;
    if (name === "progress") {
      // Each step of an aim has values of its own kind.
      if (data.objective !== this.samples[0]?.objective) this.samples = [];
      this.samples.push(data);
    }
    if (name === "done") {
      this.result = data.result;
      this.view = { ...data.view, explanation: data.view.explanation.map(inWords) };
      this.draft = undefined;
      this.cures = data.remedies.map((/** @type {Cure} */ it) => ({
        ...it,
        sentence: inWords(it.sentence),
      }));
      const { completion, schedule } = data.result;
      const kept = ["activity", "mode", "start", "finish", "assigned"];
      const slim = schedule?.map((/** @type {object} */ row) =>
        Object.fromEntries(Object.entries(row).filter(([key]) => kept.includes(key))),
      );
      this.schedule = slim && JSON.stringify({ completion, schedule: slim });
    }
  }
}
