/** @import {Axis} from "./types.js" */
import { clamp } from "./dom.js";
import { isPrinting } from "./printing.js";

/** The share of an axis that is added at each end, so that marks on the ends stay inside. */
const MARGIN = 0.02;

/** The stretch of an axis that is in view. Charts that share one zoom together. Fires `change`. */
export class Viewport extends EventTarget {
  /** @param {Axis} axis */
  constructor(axis) {
    super();
    const margin = MARGIN * (axis.to - axis.from) || 0.5;
    this.dated = axis.dated;
    this.first = axis.from - margin;
    this.whole = axis.to - axis.from + 2 * margin;
    this.zoomed = { from: this.first, span: this.whole };
  }

  get from() {
    return isPrinting() ? this.first : this.zoomed.from;
  }

  get span() {
    return isPrinting() ? this.whole : this.zoomed.span;
  }

  get to() {
    return this.from + this.span;
  }

  /**
   * Where a place lies, from 0 at the left edge to 1 at the right.
   *
   * @param {number} place
   */
  share(place) {
    return (place - this.from) / this.span;
  }

  /**
   * The same as a length. What lies far outside is brought near, as a box cannot be endless.
   *
   * @param {number} place
   */
  percent(place) {
    return (100 * clamp(this.share(place), -0.1, 1.1)).toFixed(3) + "%";
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  meets(from, to) {
    return to >= this.from && from <= this.to;
  }

  /**
   * @param {number} from
   * @param {number} span
   */
  show(from, span) {
    span = this.#allowed(span);
    this.zoomed = { from: clamp(from, this.first, this.first + this.whole - span), span };
    this.dispatchEvent(new Event("change"));
  }

  /**
   * @param {number} factor above 1 to zoom in
   * @param {number} [share] the share of the width that stays where it is
   */
  zoom(factor, share = 0.5) {
    const span = this.#allowed(this.span / factor);
    this.show(this.from + share * (this.span - span), span);
  }

  /** @param {number} share of the width; later is positive */
  pan(share) {
    this.show(this.from + share * this.span, this.span);
  }

  fit() {
    this.show(this.first, this.whole);
  }

  /** @param {number} span */
  #allowed(span) {
    return clamp(span, Math.min(3, this.whole), this.whole);
  }
}
