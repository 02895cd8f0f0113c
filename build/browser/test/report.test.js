// What a saved report must answer at a glance.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import {
  PHONE,
  assertNear,
  cellsOf,
  figuresOf,
  namesShown,
  open,
  printed,
  reportOf,
  rowOf,
  tipOf,
  visit,
} from "./browser.js";
import { YARD, crew, estate, task } from "./projects.js";

const yard = reportOf("solve", YARD, "--objective", "makespan");
const ALL = ["Dig the trench", "Lay the pipes", "Survey the café", "Pave the yard"];

test("what moved has a count, a column and a filter", async () => {
  const page = await open(yard);
  const figures = await figuresOf(page);
  assert.equal(figures.Moved[0], "2 of 3");
  assert.equal(figures["Against the baseline"][0], "2 days later");
  assert.deepEqual(await page.locator(".row .moved").allTextContents(), ["+3", "+2"]);
  await page.getByRole("button", { name: "Moved 2" }).click();
  assert.deepEqual(await namesShown(page), ["Lay the pipes", "Pave the yard"]);
  const [head, ...rows] = await cellsOf(await visit(page, "schedule", "tr.group"));
  const moved = rows.map((row) => row[head.indexOf("Moved")]);
  assert.deepEqual(moved, ["", "3 days later", "", "2 days later"]);
});

test("a move is traced to the slip that caused it", async () => {
  const changes = (await open(yard)).locator("#changes");
  assert.match(await changes.innerText(), /Dig the trench.* takes 3 days longer/);
  assert.deepEqual((await cellsOf(changes))[1], [
    "Lay the pipes",
    "3 days later",
    "8 Mar 2027",
    "follows Dig the trench",
  ]);
});

test("the rules that the baseline breaks are listed, by name", async () => {
  const page = await open(yard);
  const rules = await page.locator("#changes details li").allInnerTexts();
  assert.match(
    (await figuresOf(page))["Against the baseline"][1],
    new RegExp(`breaks ${rules.length} rules`),
  );
  assert.match(rules[0], /^"Lay the pipes" starts at 2027-03-03, before "Dig the trench" finishes/);
  assert.match(rules.at(-1), /crew/);
});

test("a task that waits for a resource marks its holder, not its predecessor", async () => {
  const page = await open(yard);
  const pave = rowOf(page, "Pave the yard");
  await pave.locator(".bar").hover();
  assert.deepEqual(await page.locator(".row.cause .name").allTextContents(), ["Lay the pipes"]);
  assert.match(await tipOf(page), /Held by\s+crew, busy with Lay the pipes/);
  await rowOf(page, "Lay the pipes").locator(".bar").hover();
  assert.deepEqual(await page.locator(".row.cause .name").allTextContents(), ["Dig the trench"]);
});

test("a wait for a resource is drawn from when the links allow a start", async () => {
  const page = await open(yard);
  const box = (name, shape) => rowOf(page, name).locator(shape).boundingBox();
  const wait = await box("Pave the yard", ".wait.resource");
  const [survey, pipes, pave] = await Promise.all(
    ["Survey the café", "Lay the pipes", "Pave the yard"].map((name) => box(name, ".bar")),
  );
  const arrow = await page.locator(".arrow.resource").boundingBox();

  assertNear(wait.x, survey.x + survey.width);
  assertNear(wait.x + wait.width, pave.x);
  assertNear(arrow.y, pipes.y + pipes.height / 2);
  assertNear(arrow.y + arrow.height, pave.y);
  assertNear(arrow.x + arrow.width, pave.x);
  await page.getByRole("button", { name: "Waiting 1" }).click();
  assert.deepEqual(await namesShown(page), ["Pave the yard"]);
});

test("a load chart names the tasks behind a peak", async () => {
  const page = await open(yard);
  const load = await visit(page, "load", "path.full");
  assert.deepEqual(await load.locator(".peak li").allInnerTexts(), [
    "Dig the trench (2)",
    "Survey the café (1)",
  ]);
  await load.locator(".plot").press("End");
  assert.match(await tipOf(page), /crew: 3 of 3\s+11 Mar 2027 to 12 Mar 2027\s+Pave the yard: 3/);
  await page.keyboard.press("Enter");
  assert.deepEqual(await namesShown(page), ["Pave the yard"]);
});

test("the trade-off table says what each point gives up", async () => {
  const modes = [
    { id: "steady", duration: 4, cash: { start: -100 } },
    { id: "rushed", duration: 2, cash: { start: -160 } },
  ];
  const project = { deadline: 9, activities: [{ id: "r1", name: "Roof", modes }] };
  const page = await open(reportOf("tradeoff", project, "--objective", "cost"));
  const [head, ...rows] = await cellsOf(page.locator("#tradeoff"));
  const column = (name) => rows.map((row) => row[head.indexOf(name)]);
  assert.deepEqual(column("Given up"), ["60", "0"]);
  assert.deepEqual(column("Against the best"), [
    "2 periods earlier; other modes for Roof (rushed)",
    "",
  ]);
});

test("names stand for ids everywhere but in the column of ids", async () => {
  const page = await open(yard);
  const [head, ...rows] = await cellsOf(await visit(page, "schedule", "tr.group"));
  const cells = rows.flatMap((row) => row.filter((_, index) => head[index] !== "Id"));
  assert.ok(cells.includes("crew, busy with Lay the pipes"));
  assert.doesNotMatch(cells.join(" "), /\bt\d\b/);
  assert.doesNotMatch(
    await page.locator("#timeline, #load, #changes details").allInnerTexts().then(String),
    /\bt\d\b/,
  );
});

test("search forgives order, case, accents and a slip, and shows the dates", async () => {
  const page = await open(yard);
  const found = async (text) => {
    await page.getByRole("searchbox").fill(text);
    return namesShown(page);
  };
  assert.deepEqual(await found("PIPES lay"), ["Lay the pipes"]);
  assert.deepEqual(await found("cafe"), ["Survey the café"]);
  assert.deepEqual(await found("finish pave"), ["Pave the yard"]);
  assert.deepEqual(await found("crane"), []);
  assert.deepEqual(await found("trnech"), ["Dig the trench"]);
  assert.deepEqual(await rowOf(page, "Dig the trench").locator(".date:visible").allInnerTexts(), [
    "1 Mar 2027",
    "5 Mar 2027",
  ]);
  await page.locator("#timeline").getByRole("button", { name: "Show all" }).click();
  assert.deepEqual(await namesShown(page), ALL);
});

test("groups fold, and filters narrow", async () => {
  const page = await open(yard);
  await page.locator(".row.group").first().click();
  assert.deepEqual(await namesShown(page), ALL.slice(2));
  await page.getByRole("button", { name: "Fold all", exact: true }).click();
  assert.deepEqual(await namesShown(page), []);
  await page.getByRole("button", { name: /^Critical/ }).click();
  assert.deepEqual(await namesShown(page), ALL);
  await page.getByRole("searchbox").fill("the p");
  assert.match(
    await page.locator("#timeline .status").innerText(),
    /^2 of 4 activities: on the critical chain, matching/,
  );
});

test("zooming widens the bars, and the loads follow", async () => {
  const page = await open(yard);
  const width = async () =>
    (await rowOf(page, "Lay the pipes").locator(".bar").boundingBox()).width;
  const days = (section) => section.locator(".ruler > :last-child").first().innerText();
  const [before, allDays] = [await width(), await days(page.locator("#timeline"))];
  await rowOf(page, "Lay the pipes").click();
  await page.getByRole("button", { name: "Zoom in" }).click();
  assert.ok(Math.abs((await width()) / before - 2) < 0.01);
  const fewer = await days(page.locator("#timeline"));
  assert.notEqual(fewer, allDays);
  assert.equal(await days(await visit(page, "load", "path.full")), fewer);
  await page.getByRole("tree").press("0");
  assert.equal(await width(), before);
});

test("the keyboard reaches the tip of every task", async () => {
  const page = await open(yard);
  await page.getByRole("button", { name: "Fit", exact: true }).focus();
  await page.keyboard.press("Tab");
  const headings = [];
  for (let row = 0; row < 6; row++) {
    headings.push((await tipOf(page)).split("\n")[0]);
    await page.keyboard.press("ArrowDown");
  }
  assert.deepEqual(headings, ["Ground", ...ALL.slice(0, 2), "Finish", ...ALL.slice(2)]);
  assert.match(await tipOf(page), /Start\s+11 Mar 2027\s+Finish\s+12 Mar 2027/);
  await page.keyboard.press("Escape");
  assert.ok(await page.locator("#tip").isHidden());
});

test("paper has what the tips say", async () => {
  const page = await open(yard);
  await rowOf(page, "Pave the yard").locator(".bar").hover();
  const facts = await page.locator("#tip dd").allInnerTexts();
  const [lines, loads] = await printed(page, "#schedule tr", "#load .printed li");
  const line = lines.find((text) => text.startsWith("Pave the yard"));
  assert.ok(facts.length > 5);
  facts.forEach((fact) => assert.ok(line.includes(fact), fact));
  assert.match(loads.at(-1), /crew: 3 of 3\s+11 Mar 2027 to 12 Mar 2027\s+Pave the yard: 3/);
});

test("a long plan prints whole, though it is folded, zoomed and mostly undrawn", async () => {
  const page = await open(
    reportOf("solve", estate(200), "--objective", "makespan", "--gap", "90%"),
  );
  await page.getByRole("button", { name: "Zoom in" }).click();
  const [bars, lines, loads] = await printed(
    page,
    ".row .bar",
    "#schedule tbody:not(.spacer) tr:not(.group)",
    "#load .printed",
  );
  assert.deepEqual([bars.length, lines.length, loads.length], [200, 200, 5]);
  assert.ok((await page.locator(".row").count()) < 100);
});

test("a phone keeps the names and the dates in sight", async () => {
  const page = await open(yard, PHONE);
  const pave = rowOf(page, "Pave the yard");
  assert.equal(await pave.locator(".date:visible").count(), 2);
  await pave.tap();
  assert.match(await tipOf(page), /^Pave the yard/);
  const table = (await visit(page, "schedule", "tr.group")).locator(".scroller");
  assert.ok((await table.evaluate((box) => ((box.scrollLeft = 1e6), box.scrollLeft))) > 300);
  const name = table.getByRole("rowheader", { name: "Pave the yard" });
  const { x, width } = await name.boundingBox();
  assert.ok(x > 0 && x + width < 250, `the name lies at ${x}`);
  assert.ok(await name.evaluate((cell) => cell.scrollWidth <= cell.clientWidth));
  assert.equal(
    await page.evaluate(() => document.documentElement.scrollWidth),
    PHONE.viewport.width,
  );
});

test("the dark page is light on dark, and still prints dark on light", async () => {
  const page = await open(yard, { colorScheme: "dark" });
  const red = (property) =>
    page
      .locator("#timeline")
      .evaluate((card, name) => parseInt(getComputedStyle(card)[name].slice(4)), property);
  assert.ok((await red("backgroundColor")) < 40 && (await red("color")) > 200);
  await page.emulateMedia({ media: "print" });
  assert.ok((await red("backgroundColor")) > 200 && (await red("color")) < 40);
});

test("users' text stays text, and no other script may run", async () => {
  const odd = `<b>&amp;"'></title></script><!--{{view}}$1`;
  const project = {
    name: odd,

    resources: [crew(odd, 2)],
    activities: [task(odd, `${odd}\u202e`, 2, { group: [odd], use: { [odd]: 1 } })],
  };
  const page = await open(reportOf("solve", project));
  assert.equal(await page.title(), odd);
  assert.deepEqual(await namesShown(page), [`${odd}\\u202e`]);
  await printed(page);
  assert.equal(await page.locator("b").count(), 0);
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  assert.match(
    policy,
    /^default-src 'none'; base-uri 'none'; script-src 'nonce-[^']+'; style-src 'nonce-[^']+'$/,
  );
});

test("without scripts, the verdict and the figures still show", async () => {
  const page = await (await open(yard)).context().browser().newPage({ javaScriptEnabled: false });
  await page.goto(`file://${await yard()}`);
  assert.match(
    await page.locator("noscript p").first().innerText(),
    /best possible plan[^]*Completion: 12 Mar 2027/,
  );
});

test("20,000 activities take under 8 MB, and only what is in view is drawn", async () => {
  const large = reportOf("solve", estate(20_000), "--objective", "makespan", "--gap", "90%");
  const { size } = statSync(await large());
  assert.ok(size < 8_000_000, `${size} bytes`);
  const page = await open(large);
  await page.getByRole("button", { name: "Unfold all" }).click();
  await page.getByRole("tree").press("End");
  assert.match(await tipOf(page), /^Step 9 of the work on plot/);
  await visit(page, "schedule", "tr.group");
  const elements = await page.locator("*").count();
  assert.ok(elements < 5000, `${elements} elements`);
  await page.getByRole("searchbox").fill("house 1999 step 7");
  assert.deepEqual(await namesShown(page), ["Step 7 of the work on plot 1999"]);
});
