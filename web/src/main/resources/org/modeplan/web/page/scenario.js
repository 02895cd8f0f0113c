// A scenario as what a command takes, so that the page does nothing that a script cannot repeat.
/** @import {Option, Work} from "./api.js" */
/** @import {Change, Project, Scenario} from "./project.js" */

/** @param {string} text */
function cell(text) {
  // The apostrophe keeps a spreadsheet from running the text, and modeplan drops it.
  const safe = /^[=+\-@' ]|^0\d|^\d+\.0+$|^total$| $/i.test(text) ? `'${text}` : text;
  return /[",;\t|\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** @param {Record<string, string>[]} rows */
function table(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))];
  return rows.length > 0 ? lines.map((line) => line.map(cell).join(",") + "\n").join("") : "";
}

/**
 * The `--with` table. Each task and person has one row, in which a later change wins.
 *
 * @param {Change[]} changes
 */
function whatIfTable(changes) {
  /** @type {Map<string, Record<string, string>>} */
  const tasks = new Map();
  /** @type {Map<string, string[]>} */
  const away = new Map();
  for (const change of changes) {
    for (const row of change.tasks ?? [])
      tasks.set(row.activity, { ...tasks.get(row.activity), ...row });
    if (change.away)
      away.set(change.away.name, [...(away.get(change.away.name) ?? []), change.away.holidays]);
  }
  const people = [...away].map(([name, spans]) => ({ name, holidays: spans.join(", ") }));
  const deliveries = changes.flatMap((change) => change.deliveries ?? []);
  return [people, deliveries, [...tasks.values()]].map(table).filter(Boolean).join("\n");
}

/**
 * The file with the corrections to its reading.
 *
 * @param {Project} project
 * @returns {Work}
 */
export function readingOf(project) {
  return { options: Object.values(project.choices.reading), files: { project: project.file } };
}

/**
 * What to send for a scenario, and a key that is the same whenever the question is.
 *
 * @param {Project} project
 * @param {Scenario} scenario
 * @param {{key: string, objective: string, schedule: string}} [base] the plan that it is compared with
 * @returns {Work & {key: string}}
 */
export function workOf(project, scenario, base) {
  const { options, files } = readingOf(project);
  const objective =
    base && scenario.calm ? `${scenario.aim || base.objective} then moved` : scenario.aim;
  if (objective) options.push(["objective", objective]);
  options.push(...scenario.changes.flatMap((change) => change.options ?? []));
  const whatIf = whatIfTable(scenario.changes);
  const key = JSON.stringify([options, whatIf, base?.key]);
  options.push(["time-limit", scenario.seconds]);
  if (whatIf) files.with = new File([whatIf], "what-if.csv");
  if (base) files.baseline = new File([base.schedule], "baseline.json");
  return { options, files, key };
}

/**
 * The command line that does the same, for a POSIX shell.
 *
 * @param {string} command
 * @param {Work} work
 */
export function commandLine(command, { options, files }) {
  const { project, with: whatIf, baseline } = files;
  /** @type {Option[]} */
  const all = [...options];
  if (whatIf) all.push(["with", whatIf.name]);
  if (baseline) all.push(["baseline", baseline.name]);
  /** @param {string} word */
  const quoted = (word) =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  // After a space, a value that begins with a dash would be taken for an option.
  const words = all.map(
    ([name, value]) => `--${name}${value && (value.startsWith("-") ? "=" : " ") + quoted(value)}`,
  );
  return ["modeplan", command, quoted(project.name.replace(/^-/, "./-")), ...words].join(" ");
}
