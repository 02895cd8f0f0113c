// Fetches the best plan of a search that is still running, as often as that costs it little.
/** @import {Run} from "./run.js" */
import { json } from "./api.js";

/** A search that ends sooner than this, in milliseconds, is never asked. */
const LEAST_REST = 400;

/** Making and drawing a plan is followed by a rest so many times as long. */
const RESTS = 15;

/** The first draft takes about so many times as long as later ones, since all the code is cold. */
const WARMING = 5;

/** Keeps the draft of the run in sight up to date. */
export class Drafts {
  /** @type {Run | undefined} */
  #run;
  #isResting = false;
  #isPointerDown = false;
  /** The least time that a draft has taken. A longer one has mostly waited. @type {number | undefined} */
  #cheapest;

  /**
   * @param {() => void} changed draws the new draft
   * @param {AbortSignal} signal
   */
  constructor(changed, signal) {
    this.changed = changed;
    this.signal = signal;
    // A list or a menu that opens swallows the release, so moves count too.
    for (const type of /** @type {const} */ ([
      "pointerdown",
      "pointermove",
      "pointerup",
      "pointercancel",
    ]))
      addEventListener(type, ({ buttons }) => (this.#isPointerDown = buttons > 0), { signal });
  }

  /** @param {Run | undefined} run the one whose plan is in sight */
  follow(run) {
    this.#run = run;
    if (run?.running && !this.#isResting) this.#rest(LEAST_REST);
  }

  /** @param {number} time */
  #rest(time) {
    this.#isResting = true;
    setTimeout(() => this.#look(), time);
  }

  /** A drag, a click and an open list would not outlive their elements. */
  #isInUse() {
    const hasOpenList = CSS.supports("selector(:open)") && document.querySelector("select:open");
    return this.#isPointerDown || hasOpenList;
  }

  async #look() {
    const run = this.#run;
    this.#isResting = Boolean(run?.running) && !this.signal.aborted;
    if (!run || !this.#isResting) return;
    const began = performance.now();
    const best = run.best;
    let rest = LEAST_REST;
    if (best !== run.draft?.best && !document.hidden && !this.#isInUse()) {
      // If it fails, the search has just ended, or its own stream will say what is wrong.
      const view = await json("GET", `live/${run.id}/draft`).catch(() => undefined);
      if (view && run.running && !this.#isInUse()) {
        run.draft = { best, view };
        this.changed();
        const spent = performance.now() - began;
        rest = Math.max(rest, RESTS * Math.min(spent, this.#cheapest ?? spent / WARMING));
        this.#cheapest = Math.min(spent, this.#cheapest ?? spent);
      }
    }
    this.#rest(rest);
  }
}
