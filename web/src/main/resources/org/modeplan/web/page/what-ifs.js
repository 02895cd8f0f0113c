// The questions that can be asked of a plan, each as a small form that makes a change.
/** @import {Bench} from "./bench.js" */
/** @import {Change} from "./project.js" */
/** @import {Plan, Row} from "/report/types.js" */
import { el } from "/report/dom.js";
import { askForProgress } from "./progress-form.js";
import { finishAt, inWords, timeAt, timeInput } from "./times.js";
import { ask, field, select } from "./widgets.js";

const TRY = "Try it";

/** @param {Bench} bench */
function planOf(bench) {
  return /** @type {Plan} */ (bench.plan);
}

/** @param {Plan} plan */
export function renewablesOf({ usage }) {
  return [
    ...usage.loads.map(({ title }) => title),
    ...usage.lanes.map(({ name }) => name),
    ...usage.idle,
  ];
}

/** @param {Bench} bench */
function askForCapacity(bench) {
  const resource = select(planOf(bench).resources, "");
  const amount = el("input", { required: true, value: "+1" });
  const hint = "Such as 8, or +1 for one more than the file has, or unlimited.";
  ask(
    "What if the crew changes?",
    [field("Resource", resource), field("How many", amount, hint)],
    [
      TRY,
      () => {
        const [id, number] = [resource.value, amount.value.trim()];
        const label = `${id}: ${number.replace(/^\+(.*)/, "$1 more")}`;
        bench.whatIf({ key: `capacity ${id}`, label, options: [["capacity", `${id}=${number}`]] });
      },
    ],
  );
}

/** @param {Bench} bench */
function askForDeadline(bench) {
  const { plan } = bench;
  const end = plan?.backdrop.flags.find(({ kind }) => kind === "completion");
  const time = timeInput(plan, { required: true, value: plan && end && finishAt(plan, end.at) });
  ask(
    "What if the deadline changes?",
    [field("Finish by", time)],
    [
      TRY,
      () =>
        bench.whatIf({
          key: "deadline",
          label: `Finish by ${inWords(time.value)}`,
          options: [["deadline", time.value]],
        }),
    ],
  );
}

/** @param {Bench} bench */
function askForOverdraft(bench) {
  const amount = el("input", { type: "number", min: 0, step: "any", required: true });
  ask(
    "What if the overdraft changes?",
    [field("Borrow at most", amount)],
    [
      TRY,
      () => {
        const label = `Borrow at most ${amount.valueAsNumber.toLocaleString("en")}`;
        bench.whatIf({ key: "overdraft", label, options: [["overdraft", amount.value]] });
      },
    ],
  );
}

/** @param {Bench} bench */
function askWhoIsAway(bench) {
  const plan = planOf(bench);
  const who = select(
    renewablesOf(plan).sort((one, other) => one.localeCompare(other)),
    plan.usage.lanes[0]?.name,
  );
  const last = timeInput(plan, { required: true });
  const first = timeInput(plan, { required: true, input: () => (last.min = first.value) });
  ask(
    "What if someone is away?",
    [field("Who", who), el("div.pair", field("First day", first), field("Last day", last))],
    [
      TRY,
      () => {
        const away = { name: who.value, holidays: `${first.value}/${last.value}` };
        const days = [...new Set([first.value, last.value])].map(inWords).join(" to ");
        const label = `${away.name} away ${days}`;
        bench.whatIf({ key: `away ${away.name} ${first.value}`, label, away });
      },
    ],
  );
}

/**
 * Holds a task to a start.
 *
 * @param {Row} row
 * @param {string} time
 * @returns {Change}
 */
export function pinned({ id, name }, time) {
  const tasks = [{ activity: id, release: time, "latest start": time }];
  return { key: `start ${id}`, label: `${name} starts ${inWords(time)}`, tasks };
}

/** @param {Row} row */
export function hasStarted(row) {
  return row.facts["Held by"] === "started";
}

/**
 * Asks for another duration or start of one task.
 *
 * @param {Bench} bench
 * @param {Row} [given]
 */
export function askAboutTask(bench, given) {
  const plan = planOf(bench);
  const open = plan.rows.filter((row) => !row.size && !hasStarted(row));
  const chosen = () => open[Number(task.value)];
  const lengthOf = (/** @type {Row} */ row) => row.facts.Duration?.replace(/,| .*/g, "") ?? "";
  const choices = open.map((row, index) => [String(index), `${row.name} (${row.facts.Start})`]);
  const task = select(choices, String(open.findIndex(({ id }) => id === given?.id)), prefill);
  const duration = el("input", { type: "number", min: 0, step: "any", required: true });
  const start = timeInput(plan, { required: true });
  function prefill() {
    duration.value = lengthOf(chosen());
    start.value = timeAt(plan, chosen().from);
  }
  prefill();
  const unit = open[0].facts.Duration?.replace(/^\S+ |s$/g, "");
  const fields = el("div.pair", field(`Duration in ${unit}s`, duration), field("Start", start));
  ask(
    "What if a task changes?",
    [field("Task", task), fields],
    [
      TRY,
      () => {
        const row = chosen();
        if (duration.value !== lengthOf(row)) {
          const label = `${row.name} takes ${duration.value} ${unit}${duration.value === "1" ? "" : "s"}`;
          const tasks = [
            { activity: row.id, mode: row.facts.Mode ?? "", duration: duration.value },
          ];
          bench.whatIf({ key: `duration ${row.id}`, label, tasks });
        }
        if (start.value !== timeAt(plan, row.from)) bench.whatIf(pinned(row, start.value));
      },
    ],
  );
}

/** @type {{label: string, suits: (plan?: Plan) => unknown, open: (bench: Bench) => void}[]} */
export const WHAT_IFS = [
  { label: "Crew", suits: (plan) => plan?.resources.length, open: askForCapacity },
  { label: "Deadline", suits: () => true, open: askForDeadline },
  { label: "Overdraft", suits: (plan) => !plan || plan.cash.length, open: askForOverdraft },
  {
    label: "Task",
    suits: (plan) => plan?.rows.some((row) => !row.size && !hasStarted(row)),
    open: askAboutTask,
  },
  {
    label: "Someone away",
    suits: (plan) => plan?.backdrop.axis.dated && renewablesOf(plan).length,
    open: askWhoIsAway,
  },
  { label: "Progress", suits: (plan) => plan, open: askForProgress },
];
