// The exported web page, in a real browser. ./run.sh browser runs this, with DWINDLE naming the program.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";

import { Chromium } from "./chromium.mjs";

const desk = { width: 1366, height: 768, mobile: false };
const phone = { width: 360, height: 740, mobile: true };
const folder = mkdtempSync(join(tmpdir(), "dwindle-"));
const inFolder = (name) => join(folder, name);
const dwindle = (...words) => execFileSync(process.env.DWINDLE, words, { encoding: "utf8" });
const browser = new Chromium();

const markup = `</script><img src=x onerror="document.title='run'"> & <b>{{script}} %1 $&`;
const lesson = {
  format: "dwindle-lesson",
  version: 1,
  title: markup,
  problem: "ellipse",
  options: { "gamma-theta": 0.5, "gamma-omega": 0.5, delta: 10 },
  steps: [
    { text: markup, formula: "\\theta_k \\le x^2 \\text{<img src=x>}", cursor: { iteration: 5, trial: 0 } },
    { text: "Guess.", views: { predict: true }, answer: { text: "A wall.", cursor: { iteration: 0, trial: 0 } } },
    {
      text: "Names.",
      problem: { name: markup, ampl: "var x {{'<img src=x>', 'b'}} := 1; minimize f: x['<img src=x>']^2 + x['b']^2;" },
      cursor: "end",
      views: { predict: false, tab: "iterations" },
    },
  ],
};

const picture = () => browser.value(`document.getElementById("plots").innerHTML`);
const overflow = () => browser.value("document.documentElement.scrollWidth - document.documentElement.clientWidth");

describe("an exported page", { timeout: 120_000 }, () => {
  before(async () => {
    writeFileSync(inFolder("lesson.dwindle"), JSON.stringify(lesson));
    dwindle("render", inFolder("lesson.dwindle"), "--output", inFolder("lesson.html"));
    dwindle("render", "ellipse", "--output", inFolder("run.html"));
    dwindle("render", "lesson-dwindling", "--page", "example.org/course/", "--output", inFolder("built-in.html"));
    await browser.start(inFolder("profile"));
  });
  afterEach(() => assert.deepEqual(browser.complaints.splice(0), []));
  after(async () => {
    await browser.stop();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  it("gives every verdict of the solver, and holds each back in Predict", async () => {
    const { iterations } = JSON.parse(dwindle("solve", "ellipse", "--json"));
    await browser.open(inFolder("run.html"), desk);
    await browser.press("p");
    let right = 0;
    let guesses = 0;
    for (const [k, { trials }] of iterations.entries()) {
      for (const [l, { verdict }] of trials.entries()) {
        await browser.press("ArrowRight");
        assert.equal(await browser.text("place"), `k = ${k} of ${iterations.length}, l = ${l}`);
        assert.match(await browser.text("headline"), /accepted or rejected\?/);
        assert.doesNotMatch(await browser.text("why"), /true|false/);
        const withheld = await picture();
        await browser.press("a");
        right += verdict.startsWith("accepted") ? 1 : 0;
        assert.match(await browser.text("headline"), new RegExp(`is ${verdict.split("-")[0]}`));
        assert.match(await browser.text("hint"), new RegExp(`: ${right} of ${++guesses} so far`));
        assert.match(await browser.text("why"), /true/);
        assert.notEqual(await picture(), withheld);
      }
      await browser.press("ArrowRight");
    }
    assert.ok(right > 0 && right < guesses);
    assert.match(await browser.text("place"), /the end/);
  });

  it("goes through steps and answers by keys and buttons, and offers the way back", async () => {
    await browser.open(inFolder("lesson.html"), desk);
    const first = await picture();
    assert.match(await browser.text("problem"), /minimise.*subject to/s);
    assert.equal(await browser.text("away"), "");
    await browser.click("#next-stop");
    assert.match(await browser.text("away"), /has moved/);
    await browser.click("#return");
    assert.equal(await picture(), first);

    await browser.press("PageDown");
    assert.equal(await browser.text("answer"), "");
    await browser.click("#guess-rejected");
    assert.match(await browser.text("hint"), /^Right/);
    await browser.click("#next");
    assert.match(await browser.text("answer"), /A wall\./);
    await browser.click("#next-stop");
    assert.match(await browser.text("away"), /Your own try/);
    await browser.click("#return");
    assert.match(await browser.text("place"), /^k = 0/);
    await browser.press("PageUp", "Shift+N");
    assert.equal(await picture(), first);
  });

  it("shows the answer's picture in a slider's place, and links to the live page", async () => {
    await browser.open(inFolder("built-in.html"), desk, "#1.6");
    assert.doesNotMatch(await browser.text("text"), /More/);
    assert.equal(await browser.value(`document.getElementById("live").href`), "https://example.org/course/#1/lesson-dwindling/6");
    const shown = await picture();
    await browser.click("#next");
    assert.equal(await picture(), shown);
    await browser.open(inFolder("lesson.html"), desk);
    assert.equal(await browser.text("live"), "");
  });

  it("keeps a user's text as text", async () => {
    for (const hash of ["#1.3", "#1.1"]) {
      await browser.open(inFolder("lesson.html"), desk, hash);
      assert.equal(await browser.value(`document.querySelectorAll("img").length`), 0);
      assert.match(await browser.text(hash === "#1.1" ? "formulas" : "problem"), /<img src=x>/);
    }
    assert.equal(await browser.text("text"), markup);
    assert.equal(await browser.text("title"), markup);
    assert.equal(await browser.value("document.title"), `${markup} – Dwindle`);
    assert.equal(await browser.value(`document.querySelector("#formulas sub").innerText`), "k");
  });

  it("fits a phone, and follows a finger", async () => {
    assert.ok(statSync(inFolder("built-in.html")).size < 8e6);
    await browser.open(inFolder("built-in.html"), phone);
    const smallest = (selector, measure) =>
      browser.value(`Math.min(...[...document.querySelectorAll("${selector}")]
        .map((element) => element.getBoundingClientRect()).filter((box) => box.width).map((box) => ${measure}))`);
    await browser.value(`document.querySelector("#plots svg").scrollIntoView({ block: "center" })`);
    const place = await browser.value("stop().index");
    await browser.swipe("#plots svg", -100);
    assert.equal(await browser.value("stop().index"), place + 1);
    await browser.swipe("#plots svg", 100);
    assert.equal(await browser.value("stop().index"), place);
    while ((await browser.text("next")) !== "The end") {
      await browser.click("#next");
      assert.equal(await overflow(), 0);
      assert.ok((await smallest("#plots svg", "box.width")) > 0.9 * phone.width);
      assert.ok((await smallest("nav button", "Math.min(box.width, box.height)")) >= 44);
      assert.ok((await smallest("nav button", `${phone.width} - box.right`)) >= 0);
    }
  });

  it("goes on from lesson to lesson, and back", async () => {
    // A course is its lessons' records side by side. Drawing the real one would take too long here.
    const record = /<script type="text\/plain".*<\/script>\n/;
    const [first, second] = ["built-in.html", "lesson.html"].map((name) => readFileSync(inFolder(name), "utf8"));
    writeFileSync(inFolder("two.html"), first.replace(record, (own) => own + second.match(record)[0]));
    await browser.open(inFolder("two.html"), desk, "#2.1");
    await browser.press("PageUp");
    assert.equal(await browser.text("next"), "Next lesson");
    await browser.press("n");
    assert.equal(await browser.text("text"), markup);
    assert.equal(await browser.value(`document.getElementById("chapters").selectedOptions[0].text`), `2. ${markup}`);
  });
});
