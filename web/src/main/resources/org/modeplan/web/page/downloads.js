// Takes a plan away: as a file for another tool, or as the command that makes it again.
/** @import {Bench} from "./bench.js" */
/** @import {Run} from "./run.js" */
import { button, el, fill } from "/report/dom.js";
import { drawList } from "/report/findings.js";
import { Refusal, send } from "./api.js";
import { commandLine } from "./scenario.js";
import { ask, download, toast } from "./widgets.js";

const FORMATS = [
  { ending: "html", name: "Report", note: "One page to mail or print", suitsStudy: true },
  { ending: "xlsx", name: "Excel workbook", note: "The schedule, to sort and filter" },
  { ending: "xml", name: "MS Project", note: "XML, with the new dates", needsDates: true },
  { ending: "xer", name: "Primavera P6", note: "XER, with the new dates", needsDates: true },
  { ending: "csv", name: "CSV", note: "A row for each task" },
  { ending: "json", name: "JSON", note: "The whole result, for programs", suitsStudy: true },
];

/** @param {Bench} bench */
export function askWhatToDownload(bench) {
  const run = /** @type {Run} */ (bench.run);
  const stem = `${bench.project.file.name.replace(/\.\w+$/, "")} - ${bench.scenario.name}`;
  const problem = el("p.problem", { role: "alert", hidden: true });
  const advice = el("div.advice", { role: "status" });
  /** The server keeps only its latest answers. The search starts from the plan that it had. */
  function findAgain() {
    dialog.close();
    toast("The server had let go of this plan. It is being fetched again; then download it.");
    bench.runs.forget(run);
    bench.draw();
  }
  /** @param {string} ending */
  async function save(ending) {
    try {
      const response = await send("GET", `live/${run.id}/export?as=${ending}`);
      download(new File([await response.blob()], `${stem}.${ending}`));
      problem.hidden = true;
      const warnings = response.headers.get("Modeplan-Warning")?.split(", ") ?? [];
      const notes = warnings.map((it) => decodeURIComponent(it).replace(`plan.${ending}: `, ""));
      fill(advice, drawList(`Before you use the .${ending} file`, notes));
    } catch (fault) {
      if (fault instanceof Refusal && fault.status === 404) return findAgain();
      problem.textContent = /** @type {Error} */ (fault).message;
      problem.hidden = false;
    }
  }
  const tiles = FORMATS.filter(
    ({ needsDates, suitsStudy }) =>
      (suitsStudy || run.command === "solve") &&
      (!needsDates || run.view?.plan?.backdrop.axis.dated),
  ).map(({ ending, name, note }) =>
    el(
      "li.tile",
      el(
        "button",
        { type: "button", click: () => save(ending) },
        el("strong", name),
        el("span.note", note),
      ),
    ),
  );
  const command = commandLine(run.command, run.work);
  const copy = button("Copy the command", () =>
    navigator.clipboard.writeText(command).then(() => (copy.textContent = "Copied"), toast),
  );
  const { with: whatIf, baseline } = run.work.files;
  const needed = [whatIf, baseline]
    .filter(Boolean)
    .map((file) => button(`Save ${file.name}`, () => download(file)));
  const dialog = ask("Download", [
    el("ul.tiles", tiles),
    problem,
    advice,
    el("h3", "Do the same from a terminal"),
    el(
      "pre",
      el(
        "code",
        command.split(/( )/).map((word) => (word === " " ? word : el("span", word))),
      ),
    ),
    el("div.actions", copy, needed),
  ]);
}
