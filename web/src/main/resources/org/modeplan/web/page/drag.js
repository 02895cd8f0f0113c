// Drags a bar of the Gantt chart to another start. The task's form does the same by keyboard.
/** @import {Row, Scene} from "/report/types.js" */
import { el, fill } from "/report/dom.js";
import { rowAt } from "/report/gantt.js";
import { hideTip } from "/report/tip.js";
import { inWords, timeAt } from "./times.js";
import { hasStarted } from "./what-ifs.js";

/** A shorter move, in pixels, is a click. */
const LEAST_MOVE = 5;

/**
 * The nearest start to a place, past any days off.
 *
 * @param {Scene} scene
 * @param {number} place
 */
function snapped({ plan }, place) {
  const whole = Math.max(Math.floor(plan.backdrop.axis.from), Math.round(place));
  return plan.backdrop.daysOff.find(({ from, to }) => whole >= from && whole < to)?.to ?? whole;
}

/**
 * @param {HTMLElement} report
 * @param {Scene} scene
 * @param {(row: Row, time: string) => void} dropped
 */
export function allowDragging(report, scene, dropped) {
  const { plan, viewport } = scene;
  report.addEventListener("pointerdown", (down) => {
    const bar = /** @type {Element} */ (down.target).closest(".row .bar");
    const row = plan.rows[rowAt(down)];
    if (!bar?.parentElement || down.button !== 0 || hasStarted(row)) return;
    const track = bar.parentElement;
    const ghost = el("span.shape.ghost");
    const gesture = new AbortController();
    const { signal } = gesture;
    let place = row.from;
    signal.addEventListener("abort", () => ghost.remove());
    addEventListener(
      "pointermove",
      (move) => {
        const distance = move.clientX - down.clientX;
        if (!ghost.isConnected && Math.abs(distance) < LEAST_MOVE) return;
        place = snapped(scene, row.from + (distance / track.clientWidth) * viewport.span);
        const box = {
          "--from": viewport.percent(Math.min(place, viewport.to)),
          "--to": viewport.percent(place + row.to - row.from),
        };
        ghost.classList.toggle("before", viewport.share(place) > 0.6);
        fill(ghost, box, el("span", inWords(timeAt(plan, place))));
        track.append(ghost);
        hideTip();
      },
      { signal },
    );
    addEventListener(
      "pointerup",
      () => {
        const wasDragged = ghost.isConnected;
        gesture.abort();
        if (wasDragged && timeAt(plan, place) !== timeAt(plan, row.from))
          dropped(row, timeAt(plan, place));
      },
      { signal },
    );
    addEventListener("pointercancel", () => gesture.abort(), { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && gesture.abort(), { signal });
  });
}
