// The scenarios, and the aim and the what-ifs of the one in hand.
/** @import {Bench} from "./bench.js" */
import { button, count, el } from "/report/dom.js";
import { inWords } from "./times.js";
import { WHAT_IFS } from "./what-ifs.js";
import { ask, field, select } from "./widgets.js";

const AIMS = [
  ["", "What suits the file"],
  ["makespan", "Finish as early as possible"],
  ["cost", "Spend the least"],
  ["makespan then cost", "Finish earliest, then spend the least"],
  ["npv", "Earn the most, in today's money"],
  ["overdraft", "Borrow the least"],
  ["tardiness", "Miss due dates by the least"],
  ["earliness-tardiness", "Finish each task just in time"],
];

const TIMES = [
  ["10", "10 seconds"],
  ["60", "1 minute"],
  ["600", "10 minutes"],
  ["0", "Until I stop it"],
];

/**
 * @param {string} title
 * @param {string} name
 * @param {(name: string) => void} act
 */
function askForName(title, name, act) {
  const input = el("input", { required: true, pattern: ".*\\S.*", value: name });
  ask(title, [field("Name", input)], ["Save", () => act(input.value.trim())]);
  input.select();
}

/** @param {Bench} bench */
function drawScenarios(bench) {
  const { project, scenario } = bench;
  const { scenarios } = project.choices;
  const items = scenarios.map(({ id, name, changes }, index) =>
    el(
      "li",
      el(
        "a",
        {
          href: bench.addressOf({ scenario: id }),
          "aria-current": id === scenario.id,
          "data-key": id,
        },
        el("strong", name),
        el(
          "span.note",
          index === 0 ? "The file, unchanged" : count(changes.length, "change", "changes"),
        ),
      ),
    ),
  );
  const copy = () =>
    askForName("New scenario", `Scenario ${scenarios.length + 1}`, (name) => bench.fork(name));
  const rename = () =>
    askForName("Rename the scenario", scenario.name, (name) =>
      bench.edit((it) => (it.name = name)),
    );
  const remove = () =>
    project.edit(
      (choices) => (choices.scenarios = choices.scenarios.filter(({ id }) => id !== scenario.id)),
    );
  return el(
    "section",
    el("h2", "Scenarios"),
    el("ul.scenarios", items),
    el(
      "div.actions",
      button("New", copy, { class: "quiet", "data-key": "new" }),
      button("Rename", rename, { class: "quiet", "data-key": "rename" }),
      scenario !== scenarios[0] &&
        button("Delete", remove, { class: "quiet", "data-key": "delete" }),
    ),
  );
}

/**
 * A file without a start has no dates, holidays or due dates until it is given one.
 *
 * @param {Bench} bench
 */
function drawStart({ plan, project }) {
  const given = project.choices.reading.start?.[1];
  if (!given && plan?.backdrop.axis.dated !== false) return undefined;
  const input = el("input", { type: "date", required: true, value: given });
  const use = () => {
    const { value } = input;
    project.edit(({ reading }) => (reading.start = ["start", value]));
  };
  const open = () =>
    ask("When does the project start?", [field("First day", input)], ["Use it", use]);
  return button(given ? `Starts ${inWords(given)}` : "Give it a start date", open, {
    class: given ? undefined : "primary",
    "data-key": "start",
  });
}

/** @param {Bench} bench */
function drawAim(bench) {
  const { scenario, plan, project } = bench;
  const crews = (plan?.usage.loads ?? []).map(({ title }) => [
    `peak:${title}`,
    `Need the fewest ${title} at once`,
  ]);
  const aims = [...AIMS, ...crews];
  if (!aims.some(([aim]) => aim === scenario.aim)) aims.push([scenario.aim]);
  const calm = el("input", {
    type: "checkbox",
    checked: scenario.calm,
    "data-key": "calm",
    change: () => bench.edit((it) => (it.calm = calm.checked)),
  });
  return el(
    "section",
    el("h2", "Goal"),
    drawStart(bench),
    field(
      "Aim",
      select(aims, scenario.aim, (aim) => bench.edit((it) => (it.aim = aim)), {
        "data-key": "aim",
      }),
    ),
    scenario !== project.choices.scenarios[0] &&
      el("label.check", calm, "Then move as few tasks as possible"),
    field(
      "Search for at most",
      select(TIMES, scenario.seconds, (time) => bench.edit((it) => (it.seconds = time)), {
        "data-key": "time",
      }),
    ),
  );
}

/** @param {Bench} bench */
function drawWhatIfs(bench) {
  const changes = bench.scenario.changes.map(({ key, label }) => {
    const remove = () =>
      bench.edit((it) => (it.changes = it.changes.filter((other) => other.key !== key)));
    return el(
      "li",
      el("span", label),
      button("\u00d7", remove, {
        class: "quiet",
        "aria-label": `Take back: ${label}`,
        "data-key": `change ${key}`,
      }),
    );
  });
  const offers = WHAT_IFS.map(({ label, suits, open }) =>
    button(label, () => open(bench), { disabled: !suits(bench.plan), "data-key": label }),
  );
  return el(
    "section",
    el("h2", "What if"),
    changes.length > 0 && el("ul.changes", changes),
    el("div.offers", offers),
    el("p.note", "Or drag a bar in the timeline to another date, or double-click its row."),
  );
}

/** @param {Bench} bench */
export function drawSidebar(bench) {
  return [drawScenarios(bench), drawAim(bench), drawWhatIfs(bench)];
}
