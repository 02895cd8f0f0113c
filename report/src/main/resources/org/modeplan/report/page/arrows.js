// The arrows of the Gantt chart: from what a task waits for, and faintly from its other links.
/** @import {Arrow, Scene} from "./types.js" */
/** @import {Viewport} from "./viewport.js" */
import { ROW_HEIGHT } from "./blocks.js";
import { clamp, el } from "./dom.js";

/** More arrows than this hide the bars, so only the causes are drawn. */
const MOST_ARROWS = 150;

/** Among many arrows, one that crosses more rows than this cannot be followed by eye. */
const LONGEST_ARROW = 24;

/** From the middle of a row to the edge of its bar, in pixels. */
const HALF_BAR = 8;

/** @typedef {{arrow: Arrow, tail: number, head: number, chosen: boolean}} Placed */

/**
 * The arrows between rows that are shown. The selected row gets all of its own.
 *
 * @param {Scene} scene
 * @param {number[]} shown
 */
export function placeArrows({ plan, outline }, shown) {
  const indexOf = new Int32Array(plan.rows.length).fill(-1);
  shown.forEach((number, index) => (indexOf[number] = index));
  /** @type {Placed[]} */
  const all = [];
  shown.forEach((number, head) => {
    for (const arrow of plan.rows[number].arrows) {
      const chosen = outline.selected === number || outline.selected === arrow.row;
      if (indexOf[arrow.row] >= 0) all.push({ arrow, tail: indexOf[arrow.row], head, chosen });
    }
  });
  if (all.length <= MOST_ARROWS) return all;
  return all.filter(
    ({ arrow, tail, head, chosen }) =>
      chosen || (arrow.kind !== "slack" && Math.abs(head - tail) <= LONGEST_ARROW),
  );
}

/**
 * The parts of the arrows that cross some rows. Each goes across, and then up or down.
 *
 * @param {Viewport} viewport
 * @param {Placed[]} arrows
 * @param {number} first
 * @param {number} end
 */
export function drawArrows(viewport, arrows, first, end) {
  /** @param {number} index */
  const middle = (index) => (clamp(index, first - 1, end) - first + 0.5) * ROW_HEIGHT;
  return arrows
    .filter(({ tail, head }) => Math.max(tail, head) >= first && Math.min(tail, head) < end)
    .map(({ arrow, tail, head, chosen }) => {
      const down = head > tail;
      const way = `${down ? "down" : "up"} ${arrow.to < arrow.from ? "back" : "on"}`;
      return el("span", {
        class: `shape arrow ${arrow.kind} ${way}${chosen ? " chosen" : ""}`,
        "--from": viewport.percent(Math.min(arrow.from, arrow.to)),
        "--to": viewport.percent(Math.max(arrow.from, arrow.to)),
        "--top": `${down ? middle(tail) : middle(head) + HALF_BAR}px`,
        "--bottom": `${down ? middle(head) - HALF_BAR : middle(tail)}px`,
      });
    });
}
