// The Gantt chart with its filters and its legend.
/** @import {Filter} from "./outline.js" */
/** @import {Plan, Scene} from "./types.js" */
import { button, el, fill } from "./dom.js";
import { Gantt } from "./gantt.js";
import { isWaiting } from "./outline.js";
import { drawZoom } from "./zoom.js";

/** The words for each kind of shape. Only those that a plan has are explained. */
const LEGEND = [
  ["bar", "Activity"],
  ["bar critical", "Critical chain"],
  ["bar done", "Done"],
  ["bar instant", "Milestone"],
  ["bar late", "Past its due date"],
  ["float", "Float"],
  ["pause", "Pause"],
  ["old", "Baseline"],
  ["wait resource", "Waits for a resource or a person"],
  ["wait stock", "Waits for materials"],
  ["wait money", "Waits for money"],
  ["due", "Due date"],
  ["release", "Release"],
  ["limit", "Own deadline"],
  ["off", "Days off"],
];

/** @param {Plan} plan */
function drawLegend(plan) {
  const kinds = new Set(
    [
      ...plan.backdrop.daysOff.filter(({ from }) => from < plan.backdrop.axis.to),
      ...plan.rows.flatMap((row) => row.shapes),
    ].map((it) => it.kind),
  );
  const drawn = [...kinds].map((kind) => kind.split(" "));
  const isRated = plan.columns.includes("Criticality");
  const entries = LEGEND.filter(([kind]) => !(isRated && kind === "bar critical")).filter(
    ([kind]) => drawn.some((classes) => kind.split(" ").every((name) => classes.includes(name))),
  );
  if (isRated) entries.splice(1, 0, ["bar heat", "Critical in none to all of the runs"]);
  return el(
    "ul.legend",
    entries.map(([kind, words]) =>
      el("li", el("span.sample", el("span", { class: `shape ${kind}` })), words),
    ),
  );
}

/** @param {Scene} scene */
function drawControls(scene) {
  const { plan, outline } = scene;
  /** @param {Filter} change */
  const narrow = (change) => outline.narrow({ ...outline.filter, ...change });
  const text = el("input", {
    type: "search",
    placeholder: "Find an activity",
    "aria-label": "Find an activity",
    input: () => narrow({ text: text.value }),
  });
  const used = [...new Set(plan.rows.flatMap((row) => row.uses))].sort((one, other) => one - other);
  const resource = el(
    "select",
    {
      "aria-label": "Resource",
      hidden: used.length === 0,
      change: () => narrow({ resource: resource.value ? Number(resource.value) : undefined }),
    },
    el("option", { value: "" }, "All resources"),
    used.map((number) => el("option", { value: number }, plan.resources[number])),
  );
  /** @type {["critical" | "waiting" | "moved", string, number][]} */
  const kinds = [
    ["critical", "Critical", plan.rows.filter((row) => row.critical).length],
    ["waiting", "Waiting", plan.rows.filter(isWaiting).length],
    ["moved", "Moved", plan.rows.filter((row) => row.moved !== undefined).length],
  ];
  const chips = kinds.map(([key, label, number]) =>
    el(
      "button.chip",
      {
        type: "button",
        hidden: number === 0,
        "aria-pressed": false,
        click: () => narrow({ [key]: !outline.filter[key] }),
      },
      `${label} `,
      el("small", number.toLocaleString("en")),
    ),
  );
  outline.addEventListener("change", () => {
    text.value = outline.filter.text ?? "";
    resource.value = String(outline.filter.resource ?? "");
    kinds.forEach(([key], index) =>
      chips[index].setAttribute("aria-pressed", String(Boolean(outline.filter[key]))),
    );
  });
  const folds =
    plan.rows.some((row) => row.size) &&
    el(
      "div.joined",
      button("Fold all", () => outline.foldFrom()),
      button("Unfold all", () => outline.foldFrom(Infinity)),
    );
  return el("div.controls", text, resource, chips, el("span.gap"), folds, drawZoom(scene));
}

/**
 * Says what the filter leaves.
 *
 * @param {Scene} scene
 */
export function drawStatus({ outline }) {
  const status = el("p.status", { role: "status" });
  outline.addEventListener("change", () => {
    const sentence = outline.describe();
    fill(
      status,
      sentence && [sentence, " ", button("Show all", () => outline.narrow({}), { class: "link" })],
    );
  });
  return status;
}

/** @param {Scene} scene */
export function drawTimeline(scene) {
  const notes = scene.plan.backdrop.notes.map((note) => el("p.note", note));
  return [
    ...notes,
    drawControls(scene),
    drawStatus(scene),
    new Gantt(scene).element,
    drawLegend(scene.plan),
  ];
}
