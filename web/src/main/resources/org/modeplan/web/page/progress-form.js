// This week's progress: a status date, and what has become of the work that was due by then.
/** @import {Bench} from "./bench.js" */
/** @import {Plan, Row} from "/report/types.js" */
import { button, el, fill } from "/report/dom.js";
import { drawShortTable } from "/report/table.js";
import { finishAt, inWords, placeOf, timeAt, timeInput } from "./times.js";
import { ask, field } from "./widgets.js";

/** The first status date offered lies so far past the last. */
const A_WEEK = 7;

/**
 * A task's line of the form.
 *
 * @param {Plan} plan
 * @param {Row} row
 * @param {Record<string, string>} [earlier] what this scenario already says of it
 */
function lineOf(plan, row, earlier) {
  /** @param {string} column */
  const named = (column) => ({ "aria-label": `${row.name}: ${column}`, value: earlier?.[column] });
  const inputs = {
    started: timeInput(plan, named("started")),
    finished: timeInput(plan, named("finished")),
    remaining: el("input", { type: "number", min: 0, step: "any" }, named("remaining")),
  };
  return {
    row,
    cells: [row.name, `${row.facts.Start} to ${row.facts.Finish}`, ...Object.values(inputs)],
    /** @param {number} now */
    fillAsPlanned(now) {
      inputs.started.value ||= timeAt(plan, row.from);
      if (row.to <= now && !inputs.remaining.value)
        inputs.finished.value ||= finishAt(plan, row.to);
    },
    /** @returns {Record<string, string>[]} */
    typed() {
      const filled = Object.entries(inputs).filter(([, input]) => input.value);
      const cells = Object.fromEntries(filled.map(([column, input]) => [column, input.value]));
      // Work under way keeps the mode that it was planned in.
      if (cells.started && row.facts.Mode)
        cells["started mode"] = earlier?.["started mode"] ?? row.facts.Mode;
      return filled.length > 0 ? [{ activity: row.id, ...cells }] : [];
    },
  };
}

/** @param {Bench} bench */
export function askForProgress(bench) {
  const plan = /** @type {Plan} */ (bench.plan);
  const { flags, axis } = plan.backdrop;
  const recorded = bench.scenario.changes.find(({ key }) => key === "progress")?.tasks ?? [];
  const earlier = new Map(recorded.map((cells) => [cells.activity, cells]));
  const since = flags.find(({ kind }) => kind === "now")?.at ?? axis.from;
  const now = timeInput(plan, {
    required: true,
    value: timeAt(plan, since + A_WEEK),
    change: list,
  });
  const table = el("div.progress-table");
  /** What was typed stays when the date changes. @type {Map<Row, ReturnType<typeof lineOf>>} */
  const made = new Map();
  /** @type {ReturnType<typeof lineOf>[]} */
  let lines = [];

  function list() {
    const isOpen = (/** @type {Row} */ row) =>
      !row.shapes.some(({ kind }) => /^bar.* done/.test(kind));
    const due = plan.rows.filter(
      (row) => !row.size && (earlier.has(row.id) || (isOpen(row) && row.from < placeOf(now.value))),
    );
    due.forEach((row) => made.has(row) || made.set(row, lineOf(plan, row, earlier.get(row.id))));
    lines = due.flatMap((row) => made.get(row) ?? []);
    const columns = ["Task", "Planned", "Started", "Finished", "Remaining"];
    fill(
      table,
      due.length > 0
        ? drawShortTable(
            "Progress",
            columns,
            lines.map(({ cells }) => cells),
          )
        : el("p.note", "No work is due by then."),
    );
  }

  list();
  const asPlanned = button("Fill in the rest as planned", () =>
    lines.forEach((line) => line.fillAsPlanned(placeOf(now.value))),
  );
  const hint = el(
    "p.note",
    "Leave a task empty if it has not begun. What remains is in the plan's unit of time.",
  );
  ask(
    "Record progress",
    [el("div.pair", field("Status date", now), asPlanned), table, hint],
    [
      "Update the plan",
      () =>
        bench.whatIf({
          key: "progress",
          label: `Progress at ${inWords(now.value)}`,
          options: [["now", now.value]],
          tasks: lines.flatMap((line) => line.typed()),
        }),
    ],
  ).classList.add("wide");
}
