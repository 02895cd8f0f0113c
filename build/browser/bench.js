// Times how a large plan is drawn and scrolled, in a saved report and in the workbench.
// `bench/run page [TASKS]` starts it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { MODEPLAN, startBrowser, startServer } from "./test/programs.js";
import { estate } from "./test/projects.js";

const REPEATS = 3;
const FRAMES = 120;

/** In each frame: about as fast as a wheel that is spun. */
const PIXELS = 60;

const tasks = Number(process.argv[2] ?? 5000);
const folder = mkdtempSync(join(tmpdir(), "modeplan-bench-"));
const project = join(folder, "estate.json");
const browser = await startBrowser();

/** Runs in the page. Notes when an answer begins to arrive, and when its timeline is on the screen. */
function watch() {
  window.times = { answered: 0 };
  const { fetch } = window;
  window.fetch = async (address, request) => {
    const response = await fetch(address, request);
    if (!address.startsWith("/api/live/solve")) return response;
    const clock = new TransformStream({
      transform(chunk, next) {
        const head = new TextDecoder().decode(chunk.subarray(0, 1000));
        if (head.includes("event: done")) window.times.answered = performance.now();
        next.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(clock), response);
  };
  const observer = new MutationObserver(() => {
    if (!document.querySelector("article:not(.draft) #timeline .row")) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => (window.times.drawn = performance.now())));
  });
  observer.observe(document, { childList: true, subtree: true });
}

/** Runs in the page. The milliseconds of each frame while the timeline scrolls. */
async function scroll([frames, pixels]) {
  const gantt = document.querySelector(".gantt");
  gantt.scrollIntoView();
  const frame = () => new Promise(requestAnimationFrame);
  const times = [];
  for (let last = await frame(); times.length < frames;) {
    gantt.scrollTop += pixels;
    const now = await frame();
    times.push(now - last);
    last = now;
  }
  if (gantt.scrollTop < frames * pixels) throw new Error("The plan is too short to scroll so far.");
  return times;
}

function quantile(numbers, share) {
  return [...numbers].sort((one, other) => one - other)[Math.floor(share * (numbers.length - 1))];
}

/** Prints a row of the table. `open` brings a new tab to the plan. */
async function measure(name, open) {
  const [drawn, frames] = [[], []];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(watch);
    await open(page);
    await page.waitForFunction(() => window.times.drawn, undefined, { polling: 200, timeout: 0 });
    drawn.push(await page.evaluate(() => window.times.drawn - window.times.answered));
    await page.getByRole("button", { name: "Unfold all" }).click();
    frames.push(...(await page.evaluate(scroll, [FRAMES, PIXELS])));
    await page.close();
  }
  const times = [quantile(drawn, 0.5), ...[0.5, 0.95, 1].map((share) => quantile(frames, share))];
  console.log(`| ${name} | ${times.map((time) => `${time.toFixed(0)} ms`).join(" | ")} |`);
}

writeFileSync(project, JSON.stringify({ format: "modeplan/1", ...estate(tasks) }));
const { server, address } = await startServer(folder);
try {
  const report = join(folder, "estate.html");
  const [program, ...rest] = [
    ...MODEPLAN,
    "solve",
    project,
    "--time-limit",
    "2",
    "--report",
    report,
  ];
  execFileSync(program, [...rest, "--quiet"], { stdio: "ignore" });
  console.log(
    `${tasks} tasks in Chromium without a GPU, medians of ${REPEATS}. 17 ms is 60 frames a second.\n`,
  );
  console.log("| Page | Drawn | Frame, median | Frame, 95% | Frame, most |\n|---|---|---|---|---|");
  await measure("A saved report, from opening it", (page) => page.goto(pathToFileURL(report).href));
  await measure("The workbench, from the answer's first byte", async (page) => {
    await page.goto(address);
    await page.locator("[type=file]").setInputFiles(project);
    // Ends the search at its first draft, unless it has ended by itself.
    await page.locator("#timeline").waitFor({ timeout: 0 });
    await page.evaluate(() => document.querySelector(".meter-bar:not([hidden]) button")?.click());
  });
} finally {
  server.kill();
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
