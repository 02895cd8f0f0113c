// Runs modeplan and Chromium for the tests. A page that logs an error or asks for an address fails.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { MODEPLAN, root, startBrowser } from "./programs.js";

export const folder = mkdtempSync(join(tmpdir(), "modeplan-browser-"));
export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true };

const browser = await startBrowser();
const faults = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(faults.splice(0), []);
});

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
});

/** A tab that may ask only for addresses that begin as given. It waits for PATIENCE seconds. */
export async function newTab(allowed, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(Number(process.env.PATIENCE ?? 60) * 1000);
  context.on("weberror", (fault) => faults.push(fault.error().message));
  context.on("console", (message) => {
    // A refusal by the server is an answer, which the page shows.
    const isFault =
      message.type() === "error" && !message.text().startsWith("Failed to load resource");
    if (isFault) faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!request.url().startsWith(allowed) && !/^(data|blob):/.test(request.url()))
      faults.push(request.url());
  });
  return context.newPage();
}

let files = 0;

/** Writes a project, or any text, to a file of its own. */
export function save(content, extension = "json") {
  const file = join(folder, `${++files}.${extension}`);
  writeFileSync(
    file,
    typeof content === "string" ? content : JSON.stringify({ format: "modeplan/1", ...content }),
  );
  return file;
}

/** Runs a command with `--report` when the file is first asked for. */
export function reportOf(command, project, ...options) {
  let made;
  const make = async () => {
    const file = save("", "html");
    const input = typeof project === "string" ? join(root, project) : save(project);
    const [program, ...rest] = [
      ...MODEPLAN,
      command,
      input,
      ...options,
      "--report",
      file,
      "--quiet",
    ];
    await promisify(execFile)(program, rest, { maxBuffer: Infinity });
    return file;
  };
  return () => (made ??= make());
}

/** Opens a report from the disk. */
export async function open(report, options) {
  const address = pathToFileURL(await report()).href;
  const page = await newTab(address, options);
  await page.goto(address);
  await page.locator("#timeline .row").first().waitFor();
  return page;
}

/** Scrolls to a section, and waits until it has drawn what it draws only in sight. */
export async function visit(page, id, drawn) {
  await page.locator(`#${id}`).evaluate((section) => section.scrollIntoView());
  await page.locator(`#${id} ${drawn}`).first().waitFor({ state: "attached" });
  return page.locator(`#${id}`);
}

export function tipOf(page) {
  return page.locator("#tip:visible").innerText();
}

/** Two places on the screen are the same, but for the width of a line. */
export function assertNear(one, other) {
  assert.ok(Math.abs(one - other) < 3, `${one} is not ${other}`);
}

export function rowOf(page, name) {
  return page.locator(".row", { has: page.locator(".name").getByText(name, { exact: true }) });
}

/** The names of the activities in the Gantt chart. */
export function namesShown(page) {
  return page.locator(".row:not(.group) .name").allTextContents();
}

/** The text of a table's cells, by row, with its head first. */
export function cellsOf(table) {
  return table
    .locator(":is(thead, tbody:not(.spacer)) tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}

/** The figures at the top, by name: each one's value and note. */
export async function figuresOf(page) {
  const figures = await page
    .locator(".figures > div")
    .evaluateAll((all) => all.map((it) => [...it.children].map((part) => part.textContent)));
  return Object.fromEntries(figures.map(([name, ...rest]) => [name, rest]));
}

/** Prints the page for real, and gives the text of what matched each selector as it went to paper. */
export async function printed(page, ...selectors) {
  await page.emulateMedia({ media: "print" });
  await page.evaluate((all) => {
    const seen = (selector) =>
      [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility());
    addEventListener(
      "beforeprint",
      () => (window.onPaper = all.map((selector) => seen(selector).map((it) => it.innerText))),
    );
  }, selectors);
  await page.pdf();
  await page.emulateMedia({ media: null });
  return page.evaluate(() => window.onPaper);
}
