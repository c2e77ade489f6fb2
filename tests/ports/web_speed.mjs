// ./run.sh web bench: how soon the page opens from disk in Chromium, and what a frame costs there and on the desktop.
// A frame's cost is the processor time that one move of the pointer takes: the solve, the painting, and the copy to the screen.
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { ChromiumTab } from "./chromium_tab.mjs";
import { desk, PageDriver, within } from "./page_driver.mjs";
import { until } from "./waiting.mjs";

const singlePage = new URL("../../build-web/dwindle.html", import.meta.url).href;
const scratch = mkdtempSync(join(tmpdir(), "dwindle-"));
const sliders = { "α": "Step length", "γθ": "gamma-theta" };
const percentile = (values, share) => [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** To and fro, in 200 moves. */
const sweepOf = (box) => Array.from({ length: 201 }, (_, move) => within(box, 0.1 + Math.abs((move % 100) - 50) / 62.5, 0.4));

/** `pointer` can press, move and release, and `used` gives the milliseconds of processor time so far. */
async function frameCosts([first, ...moves], pointer, used) {
  await pointer("press", first);
  await sleep(1000);
  const costs = [];
  for (const point of moves) {
    const before = await used();
    await pointer("move", point);
    await sleep(70);
    costs.push((await used()) - before);
  }
  await pointer("release", moves.at(-1));
  return costs;
}

async function onDesktop(sweep) {
  const xdotool = (...words) => execFileSync("xdotool", words.map(String), { encoding: "utf8", stdio: "pipe" }).trim();
  const env = { ...process.env, XDG_CONFIG_HOME: scratch, XDG_DATA_HOME: scratch, QT_QPA_PLATFORM: "xcb" };
  const program = spawn(process.env.DWINDLE, { env, stdio: "ignore" });
  try {
    const window = await until("the window", () => xdotool("search", "--onlyvisible", "--name", "Dwindle$"));
    xdotool("windowmove", window, 0, 0, "windowsize", window, desk.width, desk.height);
    await sleep(1500);
    const threads = `/proc/${program.pid}/task`;
    const used = () => readdirSync(threads).reduce((sum, id) => sum + parseInt(readFileSync(`${threads}/${id}/schedstat`)) / 1e6, 0);
    const buttons = { press: ["mousedown", 1], move: [], release: ["mouseup", 1] };
    const costs = await frameCosts(sweep, (what, { x, y }) => xdotool("mousemove", Math.round(x), Math.round(y), ...buttons[what]), used);
    if (percentile(costs, 0.5) < 0.5) throw new Error("The desktop's slider was missed, so its frames measure nothing.");
    return costs;
  } finally {
    program.kill();
  }
}

const tab = new ChromiumTab();
await tab.start(join(scratch, "profile"), scratch);
try {
  const page = new PageDriver(tab, scratch);
  const marks = { "first-contentful-paint": [], live: [] };
  for (let load = 0; load < 5; ++load) {
    await page.open(singlePage);
    for (const [name, times] of Object.entries(marks)) times.push(await tab.value(`performance.getEntriesByName("${name}")[0].startTime`));
  }
  for (const [name, times] of Object.entries(marks)) {
    console.log(`${name}: ${times[0].toFixed(0)} ms in a new profile, and a median of ${percentile(times, 0.5).toFixed(0)} ms`);
  }
  for (const [symbol, name] of Object.entries(sliders)) {
    await page.open(singlePage);
    const sweep = sweepOf((await page.find({ kind: "QAbstractSlider", name })).box);
    const inPage = await frameCosts(sweep, (what, at) => tab.mouse(what, at), () => tab.millisecondsUsed());
    const beside = await onDesktop(sweep);
    for (const share of [0.5, 0.99]) {
      const [here, there] = [percentile(inPage, share), percentile(beside, share)];
      console.log(`${symbol}, p${100 * share}: ${here.toFixed(1)} ms in Chromium, ${there.toFixed(1)} on the desktop, ${(here / there).toFixed(1)} times`);
    }
  }
} finally {
  await tab.stop();
  rmSync(scratch, { recursive: true, maxRetries: 5 });
}
