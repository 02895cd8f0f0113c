// What someone who has read no docs can do in the workbench, against a real server.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { PHONE, cellsOf, namesShown, rowOf, save, tipOf } from "./browser.js";
import { root } from "./programs.js";
import { tangle } from "./projects.js";
import { choose, expectFigure, openShed, press, serve, turnTo, whatIf } from "./server.js";

const server = await serve();

async function paste(text) {
  const page = await server.visit();
  await press(page, "Paste cells");
  await page.getByLabel("Cells", { exact: true }).fill(text);
  await press(page, "Plan it");
  return page;
}

test("a dropped file is planned, and its names stay text", async () => {
  const page = await server.visit();
  await page.locator(".drop").waitFor();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["task,duration\n<b>Dig</b>,3\n"], "<i>site.csv"));
    return data;
  });
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await expectFigure(page, "Makespan", "3");
  assert.deepEqual(await namesShown(page), ["<b>Dig</b>"]);
  await turnTo(page, "File");
  await page.getByRole("cell", { name: "<b>Dig</b>" }).waitFor();
  assert.equal(await page.locator("b, i").count(), 0);
  assert.doesNotMatch(page.url(), /token/);
});

test("an example opens with all that its report shows", async () => {
  const page = await server.visit();
  await page.getByRole("button", { name: /^school/ }).click();
  await expectFigure(page, "Cost", "163,700");
  const sections = await page.locator("section.card > h2").allInnerTexts();
  assert.deepEqual(sections, ["Timeline", "Who does what", "Resource load", "Cash", "Schedule"]);
});

test("pasted cells show how they were read, and a column and its unit are corrected from lists", async () => {
  const page = await paste(
    "Task\tDuration (days)\tGuess\tPredecessors\nDig\t3\t1\t\nPour\t2\t2\tDig\n",
  );
  await whatIf(page, "Give it a start date", { "First day": "2027-03-01" });
  await expectFigure(page, "Completion", "5 Mar 2027");
  await turnTo(page, "File");
  assert.equal(await page.getByLabel("Meaning of Predecessors").inputValue(), "predecessors");
  await page.getByLabel("Meaning of Guess").selectOption("duration");
  await page.getByLabel("Unit of Guess").selectOption("weeks");
  await turnTo(page, "Plan");
  await expectFigure(page, "Completion", "19 Mar 2027");
});

test("the order of dates is chosen from a list", async () => {
  const page = await paste("Task\tDuration\tStart\nDig\t1\t02/03/2027\n");
  await turnTo(page, "File");
  await page.getByLabel("Order of dates").selectOption("month first");
  await turnTo(page, "See the plan");
  await expectFigure(page, "Completion", "3 Feb 2027");
});

test("the sheet with the tasks is chosen from a list", async () => {
  const page = await server.visit();
  await choose(page, join(root, "examples/building.xlsx"));
  await turnTo(page, "File");
  await page.getByLabel("Sheet with the tasks").selectOption({ index: 1 });
  await page.locator(".problem").waitFor();
  await press(page, "Forget my corrections");
  await page.locator(".success").waitFor();
});

test("an error points at its cell", async () => {
  const page = await paste(
    "Task\tDuration\tPredecessors\nDig\t3\t\nPour\tsoon\tDig\nCure\t2\tPour\n",
  );
  assert.equal(await page.locator(".faulty").innerText(), "soon");
  assert.match(await page.locator(".problem").innerText(), /cell B3/);
});

test("an aim is chosen in plain words", async () => {
  const page = await openShed(server);
  await page.getByLabel("Aim").selectOption({ label: "Spend the least" });
  await expectFigure(page, "Cost", "1,000");
});

test("a search shows its best and its bound, and stopping keeps the plan", async () => {
  const page = await server.visit();
  await choose(page, save(tangle(150)));
  await page.getByLabel("Search for at most").selectOption({ label: "Until I stop it" });
  const meter = page.locator(".meter-bar:visible");
  const number = async (kind) =>
    Number(await meter.locator(`.${kind} dd`, { hasText: /\d/ }).innerText());
  const [best, bound] = [await number("value"), await number("bound")];
  assert.ok(best > bound && bound > 0, `${best} and ${bound}`);
  await press(page, "Stop, and keep the best");
  await page.getByText("This plan works, but a better one may exist").waitFor();
  const kept = Number(await page.locator(".figures .value").first().innerText());
  assert.ok(kept <= best, `${kept} is worse than ${best}`);
});

test(
  "the timeline improves during a search, and keeps its scroll, zoom and focus",
  { timeout: 120_000 },
  async () => {
    const page = await server.visit();
    // The second draft waits until the timeline is in use.
    let release;
    const released = new Promise((resolve) => (release = resolve));
    let drafts = 0;
    await page.route("**/draft", async (route) => {
      if (drafts++ > 0) await released;
      await route.continue();
    });
    await choose(page, save(tangle(600)));
    await page.getByLabel("Search for at most").selectOption({ label: "Until I stop it" });
    const makespan = async () =>
      Number((await page.locator(".draft .figures .value").first().innerText()).replace(",", ""));
    const tree = page.locator(".draft").getByRole("tree");
    for (const key of ["Home", "PageDown", "PageDown", "PageDown", "+"]) await tree.press(key);
    const place = () =>
      tree.evaluate((it) => ({
        hasFocus: it === document.activeElement,
        isScrolled: it.scrollTop > 0,
        isZoomed: !document.querySelector(".zoom input").hidden,
      }));
    const [before, first] = [await place(), await makespan()];
    assert.deepEqual(before, { hasFocus: true, isScrolled: true, isZoomed: true });
    // The first plans of so tangled a project are far from the best, so a better one follows.
    release();
    while ((await makespan()) >= first) await page.waitForTimeout(100);
    assert.deepEqual(await place(), before);
  },
);

test("the trade-offs are explored", async () => {
  const page = await openShed(server);
  await turnTo(page, "Trade-offs");
  await page.getByLabel("Weigh the aim against").selectOption("crew");
  await page.getByText("What is more crew worth?").waitFor();
  const [, ...points] = await cellsOf(page.locator("#tradeoff"));
  assert.deepEqual(
    points.map((point) => point.slice(0, 3).join()),
    ["1,9,3", "2,6,0"],
  );
});

test("the risk is explored: the odds, what drives them, and each task's criticality", async () => {
  const page = await openShed(server);
  await turnTo(page, "Risk");
  await page.locator("#risk .dot.own").waitFor();
  assert.ok((await page.locator(".tornado li").count()) > 1);
  assert.match(await rowOf(page, "Dig").locator(".tag").innerText(), /^100%/);
});

test("the keyboard alone changes a task", async () => {
  const page = await openShed(server);
  await page.getByRole("tree").press("Home");
  assert.match(await tipOf(page), /^Dig/);
  for (const key of ["Enter", "Tab", "3", "Enter"]) await page.keyboard.press(key);
  await expectFigure(page, "Makespan", "10 days");
  assert.ok(await page.getByRole("tree").evaluate((tree) => tree === document.activeElement));
});

test("the focus is not lost with a button that goes", async () => {
  const page = await openShed(server);
  const focused = () =>
    page.evaluate(() => document.activeElement.dataset.key ?? document.activeElement.className);
  await whatIf(page, "Deadline", { "Finish by": "2027-03-08" });
  await page.getByRole("button", { name: /^Apply: Raise crew/ }).press("Enter");
  await expectFigure(page, "Makespan", "6 days");
  assert.equal(await focused(), "shown");
  await page.getByRole("button", { name: /^Take back: Raise crew/ }).press("Enter");
  assert.equal(await focused(), "Crew");
});

test("every view fits a phone, in the dark", async () => {
  const page = await openShed(server, { ...PHONE, colorScheme: "dark" });
  await whatIf(page, "Crew", {});
  const views = { Plan: "#changes", Compare: "#moves", File: ".success", modeplan: ".drop" };
  for (const [tab, drawn] of Object.entries(views)) {
    await turnTo(page, tab);
    await page.locator(drawn).waitFor();
    assert.equal(
      await page.evaluate(() => document.documentElement.scrollWidth),
      PHONE.viewport.width,
      tab,
    );
  }
  assert.equal(
    await page.evaluate(() => getComputedStyle(document.body).backgroundColor),
    "rgb(13, 17, 23)",
  );
});

test("without the token, the page says how to get in", async () => {
  const page = await server.visit();
  await page.locator(".drop").waitFor();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  assert.match(
    await page.locator(".problem").innerText(),
    /Open the address that modeplan printed/,
  );
});
