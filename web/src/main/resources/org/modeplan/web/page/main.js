// The address says what is shown: nothing for the start, or #project/tab/scenario.
import { el, fill } from "/report/dom.js";
import { Bench } from "./bench.js";
import { drawHome } from "./home.js";
import { Project } from "./project.js";
import { brand } from "./widgets.js";

const app = /** @type {HTMLElement} */ (document.getElementById("app"));
let screen = new AbortController();
/** @type {Bench | undefined} */
let bench;

async function route() {
  const [id, tab, scenario] = location.hash.slice(1).split("/");
  if (bench?.project.id === id) return bench.show(tab, scenario);
  bench = undefined;
  screen.abort();
  screen = new AbortController();
  const { signal } = screen;
  try {
    const opened = id ? await Project.open(id, signal) : await drawHome(signal);
    if (signal.aborted) return;
    if (opened instanceof Project) bench = new Bench(opened, signal);
    document.title = bench ? `${bench.project.file.name} \u2013 modeplan` : "modeplan";
    fill(app, bench?.element ?? /** @type {HTMLElement} */ (opened));
    bench?.show(tab, scenario);
  } catch (fault) {
    const problem = el("p.problem", { role: "alert" }, /** @type {Error} */ (fault).message);
    if (!signal.aborted) fill(app, el("header.bar-top", brand()), el("main.home", problem));
  }
}

addEventListener("hashchange", route);
route();
