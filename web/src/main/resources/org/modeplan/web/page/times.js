// Times as the commands take them: a date in a dated plan, and else a number.
/** @import {Plan} from "/report/types.js" */
import { el } from "/report/dom.js";

const DAY = 86_400_000;

/**
 * The time at a place on the plan's axis.
 *
 * @param {Plan} plan
 * @param {number} place
 */
export function timeAt({ backdrop }, place) {
  return backdrop.axis.dated
    ? new Date(Math.floor(place) * DAY).toISOString().slice(0, 10)
    : String(Math.round(place));
}

/**
 * The time at which work ends there: the day before a place that is a midnight.
 *
 * @param {Plan} plan
 * @param {number} place
 */
export function finishAt(plan, place) {
  return timeAt(plan, plan.backdrop.axis.dated ? Math.ceil(place) - 1 : place);
}

/** @param {string} time */
export function placeOf(time) {
  return Number.isNaN(Number(time)) ? Date.parse(time) / DAY : Number(time);
}

/** @param {string} text a time, or a sentence with some */
export function inWords(text) {
  return text.replace(/\b(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d))?\b/g, (whole, day, hour) => {
    if (Number.isNaN(Date.parse(day))) return whole;
    const date = new Date(day).toLocaleDateString("en-GB", {
      dateStyle: "medium",
      timeZone: "UTC",
    });
    return date.replace("Sept", "Sep") + (hour ? ` ${hour}` : "");
  });
}

/**
 * @param {Plan | undefined} plan without one, it is not known whether there are dates
 * @param {import("/report/dom.js").Attributes} attributes
 */
export function timeInput(plan, attributes) {
  const kind = plan?.backdrop.axis.dated
    ? { type: "date" }
    : { type: "number", min: 0, step: "any" };
  return el("input", plan ? kind : { placeholder: "2027-06-30, or a number" }, attributes);
}
