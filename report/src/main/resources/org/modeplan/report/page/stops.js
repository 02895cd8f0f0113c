// Lets the pointer, the keyboard and a printer all reach the tips of a chart.
/** @import {Viewport} from "./viewport.js" */
import { clamp, el, onKey } from "./dom.js";
import { hideTip, linesTip, showTip } from "./tip.js";

/**
 * @typedef {object} Stop
 * @property {number} from
 * @property {number} to
 * @property {() => string} tip
 * @property {() => void} [open] what a click or Enter does
 */

/** The places along a chart that have something to say. */
export class Stops {
  /** From left to right. @type {Stop[]} */
  all = [];
  #index = 0;
  #cursor = el("span.shape.cursor");

  /**
   * @param {HTMLElement} track
   * @param {Viewport} viewport
   * @param {string} label
   */
  constructor(track, viewport, label) {
    this.track = track;
    this.viewport = viewport;
    track.tabIndex = 0;
    track.setAttribute("role", "img");
    track.setAttribute("aria-label", `${label}. The arrow keys read it out.`);
    track.setAttribute("aria-describedby", "tip");
    track.addEventListener("focus", () => track.matches(":focus-visible") && this.#go(this.#index));
    track.addEventListener("blur", () => this.#leave());
    track.addEventListener(
      "pointerleave",
      (event) => event.pointerType === "mouse" && this.#leave(),
    );
    track.addEventListener("pointermove", (event) => this.#go(this.#nearest(event)));
    track.addEventListener("pointerdown", (event) => this.#go(this.#nearest(event)));
    // A finger cannot hover, so its tap only asks for the tip.
    track.addEventListener("pointerup", (event) => event.pointerType === "mouse" && this.#open());
    track.addEventListener("keydown", (event) =>
      onKey(event, {
        ArrowLeft: () => this.#go(this.#index - 1),
        ArrowRight: () => this.#go(this.#index + 1),
        Home: () => this.#go(0),
        End: () => this.#go(Infinity),
        Enter: () => this.#open(),
      }),
    );
  }

  /** @param {PointerEvent} event */
  #nearest(event) {
    const { left, width } = this.track.getBoundingClientRect();
    const at = this.viewport.from + ((event.clientX - left) / width) * this.viewport.span;
    const distances = this.all.map(({ from, to }) => Math.max(0, from - at, at - to));
    return distances.indexOf(Math.min(...distances));
  }

  /** @param {number} index */
  #go(index) {
    this.#index = clamp(index, 0, this.all.length - 1);
    const stop = this.all[this.#index];
    if (!stop) return;
    this.#cursor.style.setProperty(
      "--from",
      this.viewport.percent(Math.max(stop.from, this.viewport.from)),
    );
    this.#cursor.style.setProperty(
      "--to",
      this.viewport.percent(Math.min(stop.to, this.viewport.to)),
    );
    this.track.append(this.#cursor);
    showTip(this.#cursor, linesTip(stop.tip()));
  }

  #open() {
    this.all[this.#index]?.open?.();
  }

  #leave() {
    this.#cursor.remove();
    hideTip();
  }

  /** The tips as a list, for paper. */
  printed() {
    return this.all.map((stop) => el("li", linesTip(stop.tip())));
  }
}
