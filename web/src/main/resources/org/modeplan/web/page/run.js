/** @import {Remedy, Work} from "./api.js" */
/** @import {View} from "/report/types.js" */
import { Refusal, post, readEvents, send } from "./api.js";
import { toast } from "./widgets.js";

/**
 * @typedef {{seconds: number, value?: number, bound?: number, gap?: number}} Sample
 * @typedef {{sentence: string, options: Remedy[], task?: {activity: string, column: string, value: string}}} Cure
 * @typedef {{objective: string, status: string, completion?: number, schedule?: object[]}} Result
 */

/** One command on the server, from its first progress to its answer. */
export class Run {
  running = true;
  /** @type {Sample[]} */
  samples = [];
  /** @type {View | undefined} */
  view;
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
    if (name === "progress") this.samples.push(data);
    if (name === "done") {
      this.result = data.result;
      this.view = data.view;
      this.cures = data.remedies ?? [];
      const { completion, schedule } = data.result;
      const kept = ["activity", "mode", "start", "finish", "assigned"];
      const slim = schedule?.map((/** @type {object} */ row) =>
        Object.fromEntries(Object.entries(row).filter(([key]) => kept.includes(key))),
      );
      this.schedule = slim && JSON.stringify({ completion, schedule: slim });
    }
  }
}
