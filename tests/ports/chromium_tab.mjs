// A tab of headless Chromium. FirefoxTab has the methods that the tests use.
import { Chromium } from "../browser/chromium.mjs";

const modifierBits = { Alt: 1, Control: 2, Shift: 8 };
const keyCodes = {
  Backspace: 8, Tab: 9, Enter: 13, Escape: 27, PageUp: 33, PageDown: 34,
  End: 35, Home: 36, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40,
};

export class ChromiumTab {
  name = "Chromium";
  #browser = new Chromium();

  /** Scripts' errors, and the addresses that the page asked for. */
  get complaints() {
    return this.#browser.complaints;
  }

  async start(profile, downloads) {
    await this.#browser.start(profile);
    await this.#browser.send("Page.setDownloadBehavior", { behavior: "allow", downloadPath: downloads });
    await this.#browser.send("Performance.enable");
  }

  stop() {
    return this.#browser.stop();
  }

  async setSize({ width, height, ratio = 1 }) {
    await this.#browser.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: ratio, mobile: false });
  }

  /** Runs the script before each page's own, until the function that is returned is called. */
  async beforeEachPage(source) {
    const { identifier } = await this.#browser.send("Page.addScriptToEvaluateOnNewDocument", { source });
    return () => this.#browser.send("Page.removeScriptToEvaluateOnNewDocument", { identifier });
  }

  async go(url) {
    // The page that is left may ask whether to lose its work.
    const agreeing = setInterval(() => this.#browser.send("Page.handleJavaScriptDialog", { accept: true }).catch(() => {}), 500);
    await this.#browser.send("Page.navigate", { url }).finally(() => clearInterval(agreeing));
  }

  async value(expression) {
    const { result, exceptionDetails } = await this.#browser.send("Runtime.evaluate", {
      expression, awaitPromise: true, returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
    return result.value;
  }

  /** Such as "ArrowRight", "x" or "Control+o". */
  async press(keys) {
    const held = keys.split(/\+(?=.)/);
    const key = held.pop();
    const modifiers = held.reduce((bits, name) => bits | modifierBits[name], 0);
    const code = /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : /^\d$/.test(key) ? `Digit${key}` : key;
    const event = { key, code, modifiers, windowsVirtualKeyCode: keyCodes[key] ?? (/^[a-z\d]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0) };
    await this.#browser.send("Input.dispatchKeyEvent", { type: "keyDown", ...event, text: key.length === 1 && !held.length ? key : "" });
    await this.#browser.send("Input.dispatchKeyEvent", { type: "keyUp", ...event });
  }

  /** Presses at the first point, moves through the others, and lets go. The pointer is "mouse" or "touch". */
  async stroke(pointer, points) {
    if (pointer === "touch") return this.fingers(points.map((point) => [point]));
    await this.mouse("press", points[0]);
    for (const at of points.slice(1)) await this.mouse("move", at);
    await this.mouse("release", points.at(-1));
  }

  /** "press", "move" while pressed, or "release". */
  async mouse(what, at) {
    const send = (type, button, buttons) => this.#browser.send("Input.dispatchMouseEvent", { type, ...at, button, buttons, clickCount: 1 });
    if (what === "press") await send("mouseMoved", "none", 0);
    await send({ press: "mousePressed", move: "mouseMoved", release: "mouseReleased" }[what], "left", what === "release" ? 0 : 1);
  }

  /** The processor time of the page's thread. */
  async millisecondsUsed() {
    const { metrics } = await this.#browser.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "ThreadTime").value;
  }

  /** Each of the moments has a point for every finger. */
  async fingers(moments) {
    for (const [index, points] of moments.entries()) {
      const touchPoints = points.map((point, id) => ({ ...point, id }));
      await this.#browser.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints });
    }
    await this.#browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  async screenshot(box) {
    const clip = box && { x: box.x, y: box.y, width: box.width, height: box.height, scale: 1 };
    return Buffer.from((await this.#browser.send("Page.captureScreenshot", { clip })).data, "base64");
  }
}
