// Compares a port's runs of the built-in problems with the desktop program's.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The folder has the desktop's run of each problem. `port` takes a command's words, and gives what it prints.
 * Returns a line that sums up the comparison.
 */
export async function assertSameRuns(folder, port) {
  const names = readdirSync(folder);
  assert.ok(names.length >= 110, "every problem has its run");
  const parted = [];
  const otherPaths = [];
  let largestGap = 0;
  for (const name of names) {
    const here = JSON.parse(readFileSync(join(folder, name)));
    const there = JSON.parse(await port("solve", name, "--json"));
    const gap = here.f === there.f ? 0 : Math.abs(there.f - here.f) / Math.max(1, Math.abs(here.f));
    largestGap = Math.max(largestGap, gap);
    if (there.status !== here.status || !(gap <= 1e-6)) {
      parted.push(`${name}: ${there.status} at f = ${there.f}, but here ${here.status} at f = ${here.f}`);
    } else if (there.counts.iterations !== here.counts.iterations || there.counts.trials !== here.counts.trials) {
      otherPaths.push(`${name} (${there.counts.iterations} iterations for ${here.counts.iterations})`);
    }
  }
  assert.deepEqual(parted, []);
  return `${names.length} problems end alike, with f within ${largestGap.toExponential(1)}. ` +
    `By another path: ${otherPaths.join(", ") || "none"}.`;
}
