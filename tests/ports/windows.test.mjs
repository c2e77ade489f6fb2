// The zip for Windows, as a user unpacks it. ./run.sh windows test runs this under Wine, on a virtual display.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { fileURLToPath } from "node:url";

import { assertSameRuns } from "./same_runs.mjs";
import { until } from "./waiting.mjs";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const output = join(checkout, "build-windows");
const scratch = mkdtempSync(join(tmpdir(), "dwindle-"));
const folder = join(scratch, "Μάθημα θ 1");
const inZip = (name) => join(folder, "Dwindle", name);

/** Through files, as Node's pipes are sockets, to which Wine cannot write. */
function dwindle(...words) {
  const { status } = spawnSync("sh", ["-c", 'exec wine "$@" >../out 2>../errors', "sh", inZip("dwindle.exe"), ...words],
    { cwd: folder, stdio: "ignore", timeout: 60_000 });
  const [stdout, stderr] = ["out", "errors"].map((name) => readFileSync(join(scratch, name), "utf8"));
  return { status, stdout, stderr };
}

const xdotool = (...words) => execFileSync("xdotool", words, { encoding: "utf8", stdio: "pipe", timeout: 20_000 }).trim();
const headersOf = (name) => execFileSync("x86_64-w64-mingw32-objdump", ["-p", inZip(name)], { encoding: "utf8", maxBuffer: 1 << 28 });

async function withWindow(words, title, use) {
  const program = spawn("wine", [inZip("Dwindle Window.exe"), ...words], { cwd: folder, stdio: "ignore" });
  const ended = once(program, "exit");
  try {
    const window = await until("the window", () => xdotool("search", "--onlyvisible", "--name", title).split("\n")[0]);
    xdotool("windowfocus", "--sync", window);
    await use(window, ended);
  } finally {
    program.kill();
  }
}

describe("the zip", () => {
  before(() => {
    mkdirSync(folder);
    execFileSync("unzip", ["-q", join(output, readdirSync(output).find((name) => name.endsWith(".zip"))), "-d", folder]);
  });
  after(() => rmSync(scratch, { recursive: true }));

  it("has a console program and a window program, which have an icon and need only Windows' own libraries", () => {
    for (const [name, subsystem] of [["dwindle.exe", /Windows CUI/], ["Dwindle Window.exe", /Windows GUI/]]) {
      const headers = headersOf(name);
      assert.match(headers, subsystem);
      assert.match(headers, /Entry: ID: 0x00000e/, "a group of icons");
      assert.match(headers, /DLL Name: KERNEL32/i);
      assert.doesNotMatch(headers, /DLL Name: (lib|Qt|zlib)/i);
    }
  });

  it("has the licences and the source", () => {
    const licences = readFileSync(inZip("Licences.txt"), "utf8");
    for (const part of ["qt6-base", "qcustomplot", "giflib", "eigen3", "DejaVu", "mingw-w64", "GNU LESSER GENERAL PUBLIC"]) {
      assert.ok(licences.includes(part), part);
    }
    assert.match(execFileSync("tar", ["-tf", inZip("dwindle-source.tar.gz")], { encoding: "utf8" }), /^dwindle\/run\.sh$/m);
  });

  it("takes and prints Greek letters and spaces, in arguments and paths", () => {
    const run = JSON.parse(dwindle("solve", "--minimize", "θ + ω", "--subject-to", "θ² + ω² = 2", "--start=-2,0.5", "--json").stdout);
    assert.deepEqual(run.variables, ["θ", "ω"]);
    assert.ok(Math.abs(run.f + 2) < 1e-6);

    copyFileSync(join(checkout, "resources/problems/circle.mod"), join(folder, "κύκλος α.mod"));
    const drawn = dwindle("render", "κύκλος α.mod", "--output", "εικόνα β.png");
    assert.deepEqual([drawn.status, drawn.stderr], [0, ""]);
    assert.equal(readFileSync(join(folder, "εικόνα β.png")).toString("latin1", 1, 4), "PNG");

    const refused = dwindle("solve", "λείπει γ.mod");
    assert.equal(refused.status, 2);
    assert.match(refused.stderr, /λείπει γ\.mod/);
  });

  it("draws with its own font where there is no screen", () => {
    assert.equal(dwindle("render", "circle", "--view", "filter", "--output", "filter.pdf").status, 0);
    assert.match(readFileSync(join(folder, "filter.pdf"), "latin1"), /FontName \/\S*DejaVuSans/);
  });

  it("solves the built-in problems as Linux does", async (test) => {
    test.diagnostic(await assertSameRuns(join(output, "desktop-runs"), (...words) => dwindle(...words).stdout));
  });

  it("opens a scene in the window, steps, saves it and quits", async () => {
    const scene = join(folder, "σκηνή δ.dwindle");
    copyFileSync(join(checkout, "tests/data/scenes/format-1.dwindle"), scene);
    const iteration = () => JSON.parse(readFileSync(scene)).cursor?.iteration ?? 0;
    assert.equal(iteration(), 2);
    await withWindow(["σκηνή δ.dwindle"], "dwindle.*Dwindle", async (window, ended) => {
      await until("the first iteration", () => xdotool("key", "Home", "ctrl+s") === "" && iteration() === 0);
      await until("a step forward", () => xdotool("key", "Right", "ctrl+s") === "" && iteration() > 0);
      xdotool("key", "ctrl+q");
      assert.deepEqual(await ended, [0, null]);
    });
  });
});
