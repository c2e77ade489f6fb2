// The program in real browsers. ./run.sh web test builds it, and runs this.
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { ChromiumTab } from "./chromium_tab.mjs";
import { FirefoxTab } from "./firefox_tab.mjs";
import { desk, PageDriver, within } from "./page_driver.mjs";
import { assertSameRuns } from "./same_runs.mjs";
import { until } from "./waiting.mjs";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const output = join(checkout, "build-web");
const site = join(output, "site");
const singlePage = pathToFileURL(join(output, "dwindle.html")).href;
const programName = readdirSync(site).find((name) => name.endsWith(".bin"));

const phone = { width: 390, height: 844, ratio: 2 };
const sentence = { name: "What is happening" };
const marginSlider = { kind: "QSlider", name: "gamma-theta" };
const model = "var u := 3; var v := 2;\nminimize cost: (u - 7)^2 + v^2;\nsubject to product: u * v = 5;\n";
const slowModel = "var x := 1; var y := 2;\nminimize f: sum {i in 1..400} (sin(i * x) + cos(i * y)) / i^2 + (x^2 + y^2) / 9;\n" +
  "subject to c: sum {i in 1..400} sin(i * x * y) / i^2 + x - y^3 = 0;\n";

/** The plainest of file servers, with the site in a folder. Under /broken/ the program is cut short. */
async function serveSite() {
  const server = createServer((request, response) => {
    const name = request.url.split("/").at(-1) || "index.html";
    if (!readdirSync(site).includes(name)) return response.writeHead(404).end();
    const bytes = readFileSync(join(site, name));
    response.writeHead(200, name.endsWith(".html") ? { "Content-Type": "text/html" } : {});
    response.end(request.url === `/broken/${programName}` ? bytes.subarray(0, 1e6) : bytes);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}
const origin = await serveSite();
const sitePage = `${origin}/course/`;

it("is a small download", (test) => {
  const download = gzipSync(readFileSync(join(site, "index.html"))).length + statSync(join(site, programName)).size;
  const single = statSync(new URL(singlePage)).size;
  test.diagnostic(`${(download / 1e6).toFixed(2)} MB gzipped, and ${(single / 1e6).toFixed(2)} MB as one file`);
  assert.ok(download <= 8e6 && single <= 11e6);
});

// Side by side, as most of the time goes into waiting for frames.
describe("in two browsers", { concurrency: true }, () => [new ChromiumTab(), new FirefoxTab()].forEach(describeIn));

function describeIn(tab) {
  describe(tab.name, { timeout: 1800_000, concurrency: false }, () => {
    const scratch = mkdtempSync(join(tmpdir(), "dwindle-"));
    const downloads = join(scratch, "downloads");
    const page = new PageDriver(tab, downloads);
    const trouble = () => until("a message", () => tab.value(`document.getElementById("trouble").textContent`));
    const titleHas = (text) => until(`${text} in the title`, async () => (await tab.value("document.title")).includes(text));
    const told = async () => (await page.find(sentence)).description;
    async function savedScene() {
      await page.press("Control+s");
      return JSON.parse(await page.download(".dwindle"));
    }
    async function typeProblem(objective) {
      await page.choose("File", "New problem");
      await page.find({ kind: "QPlainTextEdit", hasFocus: true });
      await page.press("Control+a", ...objective);
      await page.find({ plainText: objective });
    }

    before(async () => {
      mkdirSync(downloads);
      await tab.start(join(scratch, "profile"), downloads);
    });
    after(async () => {
      await tab.stop();
      rmSync(scratch, { recursive: true, maxRetries: 5 });
    });
    afterEach(() => {
      const isOwn = (address) => address?.startsWith("blob:") || address === `${origin}/course/${programName}`;
      assert.deepEqual(tab.complaints.splice(0).filter((complaint) => !isOwn(complaint)), []);
    });

    it("opens from disk, fills the page, and takes the keys at once", async () => {
      await page.open(singlePage);
      assert.deepEqual((await page.find({ kind: "MainWindow" })).box, { x: 0, y: 0, ...desk });
      const first = await told();
      await page.press("ArrowRight");
      assert.notEqual(await told(), first);
    });

    it("follows the page's size and pixel ratio", async () => {
      await page.open(sitePage);
      await tab.setSize({ width: 1100, height: 700, ratio: 2 });
      await until("the new size", async () => (await page.find({ kind: "MainWindow" })).box.width === 1100);
      await until("the new ratio", () => tab.value(
        `document.getElementById("qt-shadow-container").shadowRoot.querySelector("canvas").width === 2200`));
    });

    for (const pointer of ["mouse", "touch"]) {
      it(`changes the picture and the run when a slider is dragged by ${pointer}`, async () => {
        await page.open(sitePage);
        const [{ box }, plot] = [await page.find(marginSlider), await page.find({ name: "Filter plot" })];
        const [picture, outcome, scene] = [await tab.screenshot(plot.box), await told(), await savedScene()];
        await tab.stroke(pointer, [0.7, 0.5, 0.3, 0.1].map((share) => within(box, share)));
        await until("another run", async () => (await told()) !== outcome);
        assert.notDeepEqual(await tab.screenshot(plot.box), picture);
        assert.ok((await savedScene()).options["gamma-theta"] < scene.options["gamma-theta"]);
      });
    }

    it("solves a problem that is typed", async () => {
      await page.open(sitePage);
      await typeProblem("(x-4)^2+y^2");
      assert.match(JSON.stringify((await savedScene()).problem), /\(x-4\)\^2\+y\^2/);
    });

    it("takes a pasted problem", async () => {
      await page.open(sitePage);
      await tab.value(`void addEventListener("copy", (event) => {
        event.clipboardData.setData("text/plain", ${JSON.stringify(model)});
        event.preventDefault();
        event.stopImmediatePropagation();
      }, { capture: true, once: true })`);
      await page.press("Control+c", "Control+v");
      await page.find({ plainText: /\(u - 7\)\^2/ });
    });

    it("explains a log of Ipopt that is dropped", async () => {
      await page.open(sitePage);
      await page.drop({ "run.out": readFileSync(join(checkout, "tests/data/logs/pyomo_infeasible.log"), "utf8") });
      const shows = (text) => until(text, async () => (await tab.value(`dwindleBrowser.tell("inspect", null)`)).includes(text), 20);
      await shows("Restoration began 2 times");
      await page.press("ArrowDown");
      await shows("Line 1: iterate 1, and the step that led to it. h:");
      await page.press("Escape");
      const first = await told();
      await page.press("ArrowRight");
      assert.notEqual(await told(), first);
    });

    it("opens files from the picker and from a drop, and says what is wrong with a bad one", async () => {
      await page.open(sitePage);
      await page.answerPickers();
      await page.press("Control+o");
      await page.answerPickers({ "θ picked.mod": "param p;" + model.replace("5", "p"), "numbers.dat": "param p := 5;" });
      await page.press("Control+o");
      await titleHas("θ picked");
      await page.drop({ "dropped.mod": model });
      await titleHas("dropped");
      await page.drop({ "bad.mod": "var x; minimize f: x +;" });
      await page.find({ kind: "QLabel", text: /^bad\.mod.*line 1/s });
    });

    it("saves a scene as a download, which opens again", async () => {
      await page.open(sitePage);
      await page.press("ArrowRight", "ArrowRight");
      const [saved, scene] = [await told(), await savedScene()];
      await page.open(sitePage);
      assert.notEqual(await told(), saved);
      await page.drop({ "again.dwindle": JSON.stringify(scene) });
      await titleHas("again");
      assert.equal(await told(), saved);
    });

    it("copies a link that opens the same scene, in a new tab and in one that is running", async () => {
      await page.open(sitePage);
      await page.press("ArrowRight", "ArrowRight");
      await page.click(await page.find(marginSlider));
      const [scene, link] = [await savedScene(), await page.copied(() => page.choose("File", /^Copy link/))];
      assert.ok(link.startsWith(`${sitePage}#`));
      await page.open(link);
      assert.deepEqual(await savedScene(), scene);

      await page.press("Escape", "Home");
      const later = await told();
      await page.reload();
      assert.equal(await told(), later);

      await page.open(sitePage);
      await tab.value(`void (location.href = ${JSON.stringify(link)})`);
      await page.settle();
      assert.deepEqual(await savedScene(), scene);

      await page.open(link.slice(0, -9));
      await page.find({ kind: "QLabel", text: /link/ });
      await page.find({ kind: "QMessageBox" });
    });

    it("is one column on a phone, where a finger steps and moves α", async () => {
      await page.open(sitePage, { size: phone });
      const [plot, next] = [await page.find({ name: "Filter plot" }), await page.find({ name: "Next trial" })];
      assert.ok(plot.box.width > 0.9 * phone.width && plot.box.width <= phone.width && next.box.height >= 44);
      assert.equal(await tab.value("document.activeElement.inputMode"), "none", "no keyboard covers it");
      const [first, { box }] = [await told(), await page.find({ name: "Step length" })];
      await tab.stroke("touch", [0.95, 0.7, 0.5].map((share) => within(box, share)));
      const shortened = await told();
      await page.click(next, "touch");
      assert.equal(new Set([first, shortened, await told()]).size, 3);

      const picture = await tab.screenshot(plot.box);
      await tab.fingers([0.1, 0.2, 0.3].map((apart) => [within(plot.box, 0.5 - apart), within(plot.box, 0.5 + apart)]));
      await page.settle();
      assert.notDeepEqual(await tab.screenshot(plot.box), picture);
    });

    it("loses nothing in a reload: the step, the theme, a lesson's place, a typed problem", async () => {
      await page.open(sitePage);
      for (const change of [
        () => page.press("ArrowRight", "ArrowRight", "d"),
        () => page.choose("Lessons", /Lagrange|1/).then(() => page.find({ name: "Lesson text" })).then(() => page.press("PageDown", "PageDown")),
      ]) {
        await change();
        const words = await page.words();
        await page.reload();
        assert.equal(await page.words(), words);
      }
      assert.ok((await page.openMenu("View")).find(({ text }) => text === "Dark theme").isChecked);
      await page.press("Escape", "Escape");
      await typeProblem("(x-4)^2+");
      await page.reload();
      await page.find({ plainText: "(x-4)^2+" });
      assert.deepEqual(await page.all({ kind: "QMessageBox" }), []);
    });

    it("offers the unsaved work of a closed tab", async () => {
      await page.open(sitePage);
      await typeProblem("(x-4)^2+y^2");
      await page.find({ name: "Problem statement", text: /4/ });
      const stop = await tab.beforeEachPage("try { sessionStorage.clear(); } catch {}");
      await page.open(sitePage, { remembers: true }).finally(stop);
      await page.click(await page.find({ text: "Restore" }));
      assert.match(JSON.stringify((await savedScene()).problem), /\(x-4\)\^2\+y\^2/);
    });

    it("runs where storage is denied, and warns that work is not kept", async () => {
      const allow = await tab.beforeEachPage(`for (const area of ["localStorage", "sessionStorage"])
        Object.defineProperty(window, area, { get() { throw new DOMException("Denied", "SecurityError"); } });`);
      await page.open(sitePage).finally(allow);
      await page.choose("File", "New problem");
      await page.press("1");
      await page.find({ kind: "QLabel", text: /save it often/ });
      assert.ok(await tab.value(`!dispatchEvent(new Event("beforeunload", { cancelable: true }))`), "it asks before it is left");
    });

    it("leaves the browser's own shortcuts alone", async () => {
      await page.open(sitePage);
      const isTaken = (key) => tab.value(`!document.activeElement.dispatchEvent(
        new KeyboardEvent("keydown", { bubbles: true, cancelable: true, ...${JSON.stringify(key)} }))`);
      assert.ok(await isTaken({ key: "ArrowRight" }));
      for (const key of [{ key: "F5" }, { key: "ArrowLeft", altKey: true }, ...[..."rtlw+-0"].map((each) => ({ key: each, ctrlKey: true }))]) {
        assert.ok(!(await isTaken(key)), JSON.stringify(key));
      }
    });

    it("goes on answering while it draws a map, which Esc cancels", async () => {
      await page.open(sitePage);
      await page.drop({ "slow.mod": slowModel });
      await titleHas("slow");
      await page.choose("View", /^Basin map$/);
      const plot = await page.find({ name: "Path plot" });
      const isBusy = async () => {
        const before = await tab.screenshot(plot.box);
        await sleep(1500);
        return !before.equals(await tab.screenshot(plot.box));
      };
      await until("the map to grow", isBusy);
      await page.press("Escape");
      await sleep(300);
      assert.ok(!(await isBusy()));
      const first = await told();
      await page.press("End");
      assert.notEqual(await told(), first);
    });

    it("comes back from every menu entry", async (test) => {
      await page.open(sitePage);
      await page.answerPickers();
      const windows = async () => (await page.all({ isWindow: true })).filter(({ kinds }) => !/MainWindow|QTipLabel/.test(kinds));
      async function comeBack() {
        await tab.value(`document.getElementById("licences").close()`);
        await until("the main window alone", async () => {
          const [open] = await windows();
          if (!open) return true;
          const [discard] = await page.all({ text: /Discard|without Saving/ });
          assert.deepEqual(await page.all({ kind: "QLabel", text: /^Cannot / }), []);
          await (discard ? page.click(discard) : page.press("Escape"));
        });
        if (!(await page.all({ kind: "QMenuBar" })).length) await page.press("F11");
      }
      let count = 0;
      async function tryAllIn(path) {
        for (let index = 0, total = 1; index < total; ++index) {
          // Afresh each time, as one entry may change the others.
          const entries = await page.openMenu(...path);
          const entry = entries[index];
          total = entries.length;
          if (entry?.isEnabled && entry.isMenu) {
            await page.closeMenus();
            await tryAllIn([...path, entry.text]);
          } else if (entry?.isEnabled) {
            await page.click(entry);
            // Long work shows its progress only after a moment.
            if (path.includes("Export") || entry.text.endsWith("…")) {
              await until("a dialog", async () => (await windows()).length, 0.5).catch(() => {});
            }
            await comeBack().catch((error) => assert.fail(`${[...path, entry.text].join(" > ")}: ${error.message}`));
            ++count;
          } else {
            await page.closeMenus();
          }
        }
      }
      for (const { text } of (await page.find({ kind: "QMenuBar" })).entries) await tryAllIn([text]);
      assert.equal(await tab.value(`document.getElementById("trouble").textContent`), "");
      assert.ok(count > 100);
      test.diagnostic(`${count} entries`);
      page.forgetDownloads();
    });

    it("exports a figure as a download", async () => {
      await page.open(sitePage);
      await page.choose("File", "Export", /^Figure/, /Filter/i);
      await page.click(await page.find({ text: "PDF" }));
      assert.match((await page.download(".pdf")).toString("latin1"), /^%PDF[^]*DejaVuSans/);
    });

    it("solves the built-in problems as Linux does", async (test) => {
      await page.open(sitePage);
      test.diagnostic(await assertSameRuns(join(output, "desktop-runs"), (...words) => page.command(...words)));
    });

    it("carries the licences", async () => {
      await page.open(singlePage);
      await page.choose("Help", "Licences and source");
      assert.match(await tab.value(`document.getElementById("licences").innerText`), /qt6-base[^]*emscripten[^]*GNU LESSER GENERAL/);
    });

    it("points to the recorded page where WebAssembly is missing", async () => {
      const restore = await tab.beforeEachPage("delete window.WebAssembly;");
      await assert.rejects(page.open(sitePage).finally(restore), /cannot run Dwindle/);
      assert.ok(await tab.value(`document.querySelector("#instead a").checkVisibility()`));
      // Read to its end, or its connection keeps Node.js from ending.
      const recorded = await fetch(await tab.value(`document.querySelector("#instead a").href`));
      assert.match(await recorded.text(), /<html/i);
    });

    it("says so when the program arrives cut short", async () => {
      const cutPage = join(scratch, "cut.html");
      writeFileSync(cutPage, readFileSync(new URL(singlePage)).subarray(0, 2e6));
      for (const address of [`${origin}/broken/`, pathToFileURL(cutPage).href]) {
        await tab.go(address);
        assert.match(await trouble(), /Only a part/);
      }
      tab.complaints.splice(0);
    });
  });
}
