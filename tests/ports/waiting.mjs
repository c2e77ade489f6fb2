import { setTimeout as sleep } from "node:timers/promises";

/** The first value of `look` that is true. A look that throws is tried again, as a page may be between two states. */
export async function until(what, look, seconds = 60) {
  let trouble = "";
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; await sleep(30)) {
    try {
      const seen = await look();
      if (seen) return seen;
    } catch (error) {
      trouble = ` (${error.message})`;
    }
  }
  throw new Error(`Waited in vain for ${what}${trouble}`);
}
