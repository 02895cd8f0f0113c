// The remedies for a project without a plan, each as a what-if that one click applies.
/** @import {Remedy} from "./api.js" */
/** @import {Bench} from "./bench.js" */
/** @import {Change} from "./project.js" */
/** @import {Cure} from "./run.js" */
import { button, el } from "/report/dom.js";

/**
 * The key of the what-if that sets the same thing, which a remedy then replaces.
 *
 * @param {Remedy} remedy
 */
function keyOf({ option, value }) {
  return value.includes("=") ? `${option} ${value.slice(0, value.lastIndexOf("="))}` : option;
}

/**
 * A remedy's "+2" counts from the scenario's capacity, but the option's from the file's.
 *
 * @param {Remedy} remedy
 * @param {Change[]} changes
 */
function onTopOf(remedy, changes) {
  const earlier = changes.find(({ key }) => key === keyOf(remedy))?.options?.[0][1] ?? "";
  const [more, before] = [remedy.value, earlier].map((it) => /=\+([\d.]+)$/.exec(it));
  return more && before
    ? `${remedy.value.slice(0, more.index)}=+${(Number(more[1]) + Number(before[1])).toFixed(10).replace(/\.?0+$/, "")}`
    : remedy.value;
}

/**
 * @param {Cure} cure
 * @param {Change[]} changes those of the scenario that it cures
 * @returns {Change}
 */
function changeFor({ sentence: label, options, task, deliveries }, changes) {
  if (deliveries) return { key: `deliveries ${deliveries[0].material}`, label, deliveries };
  if (task) {
    const tasks = [{ activity: task.activity, [task.column]: task.value }];
    return { key: `${task.column} ${task.activity}`, label, tasks };
  }
  const [remedy] = options;
  return { key: keyOf(remedy), label, options: [[remedy.option, onTopOf(remedy, changes)]] };
}

/**
 * @param {Bench} bench
 * @param {Cure[]} cures
 */
export function drawCures(bench, cures) {
  const items = cures.map((cure) =>
    el(
      "li",
      el("span", cure.sentence),
      button("Apply", () => bench.whatIf(changeFor(cure, bench.scenario.changes)), {
        class: "primary",
        "aria-label": `Apply: ${cure.sentence}`,
      }),
    ),
  );
  return el("section.card.cures", el("h2", "Any one of these gives a plan"), el("ul", items));
}
