// Chooses the round dates and numbers that label an axis.
/** @import {Viewport} from "./viewport.js" */

/** @typedef {{at: number, label: string}} Tick */

const DAY = 86_400_000;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Day 4 since 1970 was a Monday. */
const MONDAY = 4;

/**
 * The least of 1, 2, 5, 10, 20 and so on, in any decade, that is no less.
 *
 * @param {number} least
 */
function roundStep(least) {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} step
 * @param {number} [offset]
 */
function multiples(from, to, step, offset = 0) {
  const first = Math.ceil((from - offset) / step);
  const length = Math.floor((to - offset) / step) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step + offset);
}

/**
 * At most so many round numbers, in thousands or millions where those are shorter.
 *
 * @param {number} from
 * @param {number} to
 * @param {number} most
 * @param {number} [leastStep]
 * @returns {Tick[]}
 */
export function numberTicks(from, to, most, leastStep = 0) {
  const step = roundStep(Math.max(leastStep, (to - from) / most));
  const power = Math.max(0, Math.min(4, Math.floor(Math.log10(step) / 3)));
  return multiples(from, to, step).map((at) => {
    const size = Math.abs(at / 1000 ** power).toLocaleString("en", { maximumFractionDigits: 6 });
    return {
      at,
      label: at ? (at < 0 ? "\u2212" : "") + size + ["", "k", "M", "G", "T"][power] : "0",
    };
  });
}

/**
 * The first days of months, from the last one before the viewport.
 *
 * @param {Viewport} viewport
 * @param {number} step in months
 * @param {(date: Date) => string} label
 * @returns {Tick[]}
 */
function monthTicks(viewport, step, label) {
  const [first, last] = [viewport.from, viewport.to].map((day) => {
    const date = new Date(day * DAY);
    return date.getUTCFullYear() * 12 + date.getUTCMonth();
  });
  return multiples(first - step + 1, last, step).map((month) => {
    const date = new Date(0);
    date.setUTCFullYear(Math.floor(month / 12), month % 12, 1);
    return { at: date.getTime() / DAY, label: label(date) };
  });
}

/**
 * The two tiers of a ruler: days under months, months under years, or numbers alone.
 *
 * @param {Viewport} viewport
 * @param {number} width in pixels
 * @returns {{coarse: Tick[], fine: Tick[]}}
 */
export function timeTicks(viewport, width) {
  const { from, to, span } = viewport;
  if (!viewport.dated) {
    return { coarse: [], fine: numberTicks(from, to, Math.max(2, width / 70), span > 2 ? 1 : 0) };
  }
  const perDay = width / span;
  /** @param {Date} date */
  const month = (date) => MONTHS[date.getUTCMonth()];
  /** @param {Date} date */
  const year = (date) => String(date.getUTCFullYear());
  if (perDay >= 3.2) {
    const days = multiples(from, to, perDay >= 22 ? 1 : 7, MONDAY);
    return {
      coarse: monthTicks(viewport, 1, (date) => `${month(date)} ${year(date)}`),
      fine: days.map((at) => ({ at, label: String(new Date(at * DAY).getUTCDate()) })),
    };
  }
  const months = [1, 3, 6].find((step) => step * 30 * perDay >= 32);
  const years = roundStep(Math.max(1, 44 / (365 * perDay)));
  return {
    coarse: months ? monthTicks(viewport, 12, year) : [],
    fine: monthTicks(viewport, months ?? 12 * years, months ? month : year),
  };
}
