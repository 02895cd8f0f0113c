/** @import {Option} from "./api.js" */
/** @import {Bench} from "./bench.js" */
import { el } from "/report/dom.js";
import { renewablesOf } from "./what-ifs.js";
import { field, select } from "./widgets.js";

const SPREADS = [
  ["-10%,+30%", "10% shorter to 30% longer"],
  ["-5%,+15%", "5% shorter to 15% longer"],
  ["-20%,+60%", "20% shorter to 60% longer"],
  ["", "Exactly as long as planned"],
];

const CORRELATIONS = [
  ["0.3", "Somewhat together"],
  ["0.7", "Mostly together"],
  ["0", "Each on its own"],
];

/** The settings of the trade-offs and of the risk, which are asked of the scenario in hand. */
export class Studies {
  /** By command, and then by option. @type {Record<string, Record<string, string>>} */
  #settings = {
    tradeoff: { over: "" },
    risk: { spread: SPREADS[0][0], correlation: CORRELATIONS[0][0] },
  };
  /** @type {{key?: string, element?: HTMLElement}} */
  #drawn = {};

  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
  }

  /** @param {string} command */
  run(command) {
    /** @type {Option[]} */
    const options = Object.entries(this.#settings[command]).filter(([, value]) => value);
    return this.bench.runs.study(this.bench.scenario, command, options);
  }

  /** @param {string} command */
  controls(command) {
    const { plan } = this.bench;
    const key = JSON.stringify([command, plan?.resources]);
    if (this.#drawn.key === key) return this.#drawn.element;
    /** @type {(label: string, option: string, choices: string[][]) => HTMLElement} */
    const setting = (label, option, choices) =>
      field(
        label,
        select(choices, this.#settings[command][option], (value) => {
          this.#settings[command][option] = value;
          this.bench.draw();
        }),
      );
    const crews = (plan ? renewablesOf(plan) : []).map((id) => [id, `More or fewer ${id}`]);
    const money = plan?.cash.length ? [["overdraft", "A larger or smaller overdraft"]] : [];
    const fields =
      command === "risk"
        ? [
            setting("Tasks without an estimate take", "spread", SPREADS),
            setting("Tasks run late", "correlation", CORRELATIONS),
          ]
        : [
            setting("Weigh the aim against", "over", [
              ["", "An earlier finish"],
              ...crews,
              ...money,
            ]),
          ];
    this.#drawn = { key, element: el("div.card.settings", fields) };
    return this.#drawn.element;
  }
}
