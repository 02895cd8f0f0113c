// How the file was read, over its own rows, with a list to correct each choice from.
/** @import {Option, Reading, ReadingEntry, Remedy} from "./api.js" */
/** @import {Bench} from "./bench.js" */
/** @import {Run} from "./run.js" */
import { button, count, el } from "/report/dom.js";
import { drawList } from "/report/findings.js";
import { Refusal, post } from "./api.js";
import { readingOf } from "./scenario.js";
import { ask, field, refill, select } from "./widgets.js";

/** So many rows of each sheet are asked for. */
const MOST_ROWS = 200;

const UNITS = ["hours", "days", "weeks", "months"];
const DATE_ORDERS = ["day first", "month first", "year first"];

/** The options that take no value. Any other that a remedy names without one is asked for. */
const FLAGS = new Set(["use-dates", "relax-dates", "ignore-capacities"]);

/** @param {number} index from 0 */
function letters(index) {
  /** @type {string} */
  const before = index < 26 ? "" : letters(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(65 + (index % 26));
}

/** The reading of a project's file, which is asked for again after each correction. */
export class ReadingPane {
  #element = el("div.stack");
  #asked = "";

  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
  }

  /**
   * Whether the run failed on the file itself.
   *
   * @param {Run} run
   */
  explains({ error }) {
    return (
      error instanceof Refusal &&
      error.status === 400 &&
      Boolean(error.answer.place ?? error.answer.reading)
    );
  }

  draw() {
    const work = readingOf(this.bench.project);
    const key = JSON.stringify(work.options);
    if (key !== this.#asked) {
      this.#asked = key;
      post("read", { ...work, options: [...work.options, ["cells", String(MOST_ROWS)]] })
        .then((response) => response.json())
        .catch((fault) => ({ ...fault.answer, message: fault.message }))
        .then((reading) => key === this.#asked && this.#show(reading));
    }
    return this.#element;
  }

  /**
   * Sets a correction, or with no option takes it back.
   *
   * @param {string} key
   * @param {Option | ""} option
   */
  #correct(key, option) {
    this.bench.project.edit(({ reading }) => {
      if (option) reading[key] = option;
      else delete reading[key];
    });
    // The pane stays, though the file may now be readable, so that the effect can be seen.
    location.hash = this.bench.addressOf({ tab: "file" });
  }

  /** @param {Reading} reading */
  #show(reading) {
    const { sheets = [], notes = [], message } = reading;
    const given = this.bench.project.choices.reading;
    const sheet = select(
      [["", "Found by itself"], ...sheets.map(({ name }) => name)],
      given.sheet?.[1] ?? "",
      (name) => this.#correct("sheet", name && ["sheet", name]),
      { "data-key": "sheet" },
    );
    const order = select(
      [["", "Found by itself"], ...DATE_ORDERS],
      given.dates?.[1].replace("dates=", "") ?? "",
      (it) => this.#correct("dates", it && ["columns", `dates=${it}`]),
      { "data-key": "dates" },
    );
    const reset = () => this.bench.project.edit((choices) => (choices.reading = {}));
    const noted = drawList(`What was assumed, rounded or left out (${notes.length})`, notes);
    refill(
      this.#element,
      el("h1", "How the file was read"),
      message ? this.#drawProblem(reading) : this.#drawSuccess(reading),
      noted && el("div.card", noted),
      sheets.length > 0 &&
        el(
          "div.card.settings",
          sheets.length > 1 && field("Sheet with the tasks", sheet),
          field("Order of dates", order),
          Object.keys(given).length > 0 && button("Forget my corrections", reset),
        ),
      sheets.map(({ name, rows }) => this.#drawSheet(reading, name, rows)),
    );
    this.#element.querySelector(".faulty")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {Reading} reading */
  #drawSuccess({ activities = 0, resources = 0 }) {
    const found = `${count(activities, "activity", "activities")} and ${count(resources, "resource", "resources")} were read.`;
    return el(
      "div.card.success",
      el("strong", found),
      el("a.primary", { href: this.bench.addressOf({ tab: "plan" }) }, "See the plan"),
    );
  }

  /** @param {Reading} reading */
  #drawProblem({ message, remedies = [] }) {
    /** @param {Remedy} remedy */
    const offer = ({ option, value }) => {
      const apply = (/** @type {string} */ text) =>
        this.#correct(
          option === "columns" || option === "capacity" ? `${option} ${value}` : option,
          [option, text],
        );
      if (value || FLAGS.has(option))
        return button(`Use ${option} ${value}`.trim(), () => apply(value), { class: "primary" });
      const input = el("input", {
        required: true,
        type: option === "start" || option === "now" ? "date" : "text",
      });
      return button(`Give the ${option}`, () =>
        ask(`Give the ${option}`, [field(option, input)], ["Use it", () => apply(input.value)]),
      );
    };
    // Columns and sheets are chosen from the lists below.
    const offered = remedies.filter(
      ({ option, value }) => value || !["columns", "sheet", "with"].includes(option),
    );
    return el(
      "div.problem",
      { role: "alert" },
      el("p", message),
      el("div.actions", offered.map(offer)),
    );
  }

  /**
   * @param {Reading} reading
   * @param {string} name
   * @param {string[][]} rows
   */
  #drawSheet({ reading = [], place, meanings = [] }, name, rows) {
    const entries = reading.filter(({ sheet }) => (sheet ?? "") === name);
    const columns = Array.from(
      { length: Math.max(0, ...rows.map((row) => row.length)) },
      (_, index) => letters(index),
    );
    const tasksAt = entries.find(({ column, meaning }) => !column && meaning === "activities")?.row;
    const lines = rows.map((cells, index) => {
      const own = entries.filter(({ row }) => row === index + 1);
      const whole = own.find(({ column }) => !column);
      const isFaulty = (place?.sheet ?? "") === name && place?.row === index + 1;
      const isHeader = own.some(({ column }) => column);
      const drawn = columns.map((column, at) => {
        const entry = own.find((it) => it.column === column);
        // Where no table was recognised, the first row's columns can still be named.
        const canChoose = index + 1 === (tasksAt ?? (entries.length === 0 ? 1 : 0));
        return el(
          "td",
          { class: isFaulty && (place.column ?? column) === column ? "faulty" : undefined },
          cells[at],
          canChoose && (entry || cells[at])
            ? this.#drawChoice(column, cells[at] ?? "", entry, meanings)
            : entry && el("small", entry.meaning ?? "skipped"),
        );
      });
      const aside = whole && [whole.meaning ?? "skipped", whole.detail].filter(Boolean).join(": ");
      return el(
        "tr",
        { class: isHeader ? "header" : whole && !whole.meaning ? "skipped" : undefined },
        el("th", { scope: "row" }, String(index + 1)),
        drawn,
        el("td.note", aside),
      );
    });
    const head = el(
      "thead",
      el(
        "tr",
        el("th"),
        columns.map((column) => el("th", { scope: "col" }, column)),
        el("th", { scope: "col" }, "Taken for"),
      ),
    );
    return el(
      "section.card",
      name && el("h2", name),
      el(
        "div.scroller.long",
        { tabindex: 0, role: "group", "aria-label": `Cells of ${name || "the file"}` },
        el("table.data.cells", head, el("tbody", lines)),
      ),
      rows.length === MOST_ROWS && el("p.note", `These are the first ${MOST_ROWS} rows.`),
    );
  }

  /**
   * @param {string} column
   * @param {string} header
   * @param {ReadingEntry | undefined} entry
   * @param {string[]} meanings
   */
  #drawChoice(column, header, entry, meanings) {
    const meaning = entry?.meaning ?? "-";
    const set = (/** @type {string} */ said) =>
      this.#correct(`column ${column}`, ["columns", `${said}=@${column}`]);
    const choices = [
      ["-", "skipped"],
      ...new Set([meaning, ...meanings].filter((it) => it !== "-")),
    ];
    const unit = UNITS.find((it) => entry?.detail.includes(it)) ?? "";
    const label = header || `column ${column}`;
    return el(
      "div.choice",
      select(choices, meaning, set, { "aria-label": `Meaning of ${label}`, "data-key": column }),
      meaning === "duration" || meaning === "work"
        ? select(
            [...(unit ? [] : [["", "no unit"]]), ...UNITS],
            unit,
            (it) => set(`${meaning} (${it})`),
            { "aria-label": `Unit of ${label}`, "data-key": `unit ${column}` },
          )
        : el("small", entry?.detail),
    );
  }
}
