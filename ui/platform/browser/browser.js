// What the program needs of the page: files, storage, keys and the clipboard. script.h is the other side.
"use strict";

var dwindleBrowser = (() => {
  let program;
  let reveal;
  const tell = (name, value) => program.tell(name, value);

  // Files.

  // More than any file that the program reads, so that it is the program that refuses a larger one.
  const mostBytes = 80 << 20;
  let picker;

  function newFolder() {
    const folder = `/in-memory-${Math.random().toString(36).slice(2, 10)}`;
    program.FS.mkdir(folder);
    return folder;
  }

  /** Copies files into the program's memory, beside each other. One that cannot be read is then missing there. */
  async function copyIn(files) {
    const folder = newFolder();
    return Promise.all(files.map(async (file) => {
      const path = `${folder}/${file.name}`;
      await file.slice(0, mostBytes).arrayBuffer().then((bytes) => program.FS.writeFile(path, new Uint8Array(bytes)), () => {});
      return path;
    }));
  }

  function abandonPicker() {
    if (picker) picker.oncancel();
  }

  // With no list of suffixes, since phones grey out every file whose suffix they do not know.
  function pickFiles() {
    const input = (picker = Object.assign(document.createElement("input"), { type: "file", multiple: true }));
    const answer = (paths) => {
      if (picker !== input) return;
      picker = undefined;
      tell("picked", paths);
    };
    input.onchange = async () => answer(await copyIn([...input.files]));
    input.oncancel = () => answer([]);
    input.click();
  }

  function download(name, bytes) {
    const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  // Storage. Wherever it is denied or full, it is as if empty.

  function storeIn(area) {
    const attempt = (action, otherwise) => {
      try {
        return action(window[area]) ?? otherwise;
      } catch {
        return otherwise;
      }
    };
    return {
      get: (name) => attempt((all) => all.getItem(`dwindle/${name}`), ""),
      set: (name, text) => attempt((all) => all.setItem(`dwindle/${name}`, text) ?? true, false),
      remove: (name) => attempt((all) => all.removeItem(`dwindle/${name}`)),
      namesUnder: (folder) => attempt(Object.keys, []).filter((key) => key.startsWith(`dwindle/${folder}/`)).map((key) => key.split("/")[2]),
    };
  }
  const store = storeIn("localStorage");
  const tabStore = storeIn("sessionStorage");

  // A tab holds its shelves by renewing a time on them, which a hidden tab may do only once a minute.
  const holdLasts = 180_000;
  const held = new Set();
  const unkept = new Set();
  const isStocked = (name) => store.get(`unsaved/${name}`) !== "";
  const isHeld = (name) => Date.now() - Number(store.get(`held/${name}`)) < holdLasts;
  const renewHolds = () => held.forEach((name) => isStocked(name) && store.set(`held/${name}`, Date.now()));
  const shelves = {
    /** The tab has resumed from its own memory, so what it left on shelves before the reload is not abandoned work. */
    clearOwnEarlier: () => tabStore.get("shelves").split(",").filter((name) => !isHeld(name)).forEach(shelves.clear),
    hold(name) {
      held.add(name);
      renewHolds();
    },
    release(name) {
      held.delete(name);
      unkept.delete(name);
      store.remove(`held/${name}`);
    },
    put(name, text) {
      const isKept = store.set(`unsaved/${name}`, text) && store.set(`changed/${name}`, Date.now());
      unkept[isKept ? "delete" : "add"](name);
      renewHolds();
      return isKept;
    },
    clear(name) {
      unkept.delete(name);
      for (const folder of ["unsaved", "changed", "held"]) store.remove(`${folder}/${name}`);
    },
    contents: (name) => store.get(`unsaved/${name}`),
    lastChanged: (name) => Number(store.get(`changed/${name}`)) || 0,
    abandoned: () => store.namesUnder("unsaved")
      .filter((name) => !isHeld(name))
      .sort((a, b) => shelves.lastChanged(b) - shelves.lastChanged(a)),
  };

  function watchLeaving() {
    setInterval(renewHolds, 20_000);
    const leave = () => {
      tell("leaving");
      tabStore.set("shelves", [...held].join());
    };
    // A phone may end a hidden tab with no further word.
    document.addEventListener("visibilitychange", () => document.hidden && leave());
    addEventListener("beforeunload", (event) => {
      leave();
      if (unkept.size) event.preventDefault();
    });
    addEventListener("pagehide", () => {
      try {
        leave();
      } finally {
        held.forEach((name) => store.remove(`held/${name}`));
      }
    });
    addEventListener("pageshow", renewHolds);
  }

  // Keys, the clipboard and drops.

  /** Qt takes all keys through this element. */
  const keyTaker = () => document.querySelector("body > input");
  const isForPage = ({ target }) => target.closest?.("dialog, #loading, #for-screen-readers");

  function isBrowsersOwn({ key, ctrlKey, metaKey, altKey, shiftKey }) {
    if (ctrlKey && altKey) return false;
    if (ctrlKey || metaKey) return /^([-+=_\d]|[hjlnpqrtw]|Tab|PageUp|PageDown|F\d+)$/i.test(key) || (shiftKey && /^[cik]$/i.test(key));
    if (altKey) return /^(ArrowLeft|ArrowRight|Home)$/.test(key) && !tell("takes text");
    return ["F5", "F6", "F12"].includes(key);
  }

  /** A phone shows its keyboard only while there is somewhere to type. */
  function followFocus() {
    keyTaker().inputMode = tell("takes text") ? "text" : "none";
  }

  function watchInput() {
    const capture = (type, listener) => addEventListener(type, (event) => isForPage(event) || listener(event), { capture: true });
    const keepFromQt = (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    capture("keydown", (event) => {
      // Qt would take AltGr with a key for a shortcut, and so lose such letters as [ and ^.
      const isTyped = event.getModifierState("AltGraph") && event.key.length === 1 && tell("takes text");
      if (isTyped || isBrowsersOwn(event)) event.stopImmediatePropagation();
    });
    capture("paste", (event) => {
      keepFromQt(event);
      tell("paste", event.clipboardData.getData("text/plain"));
    });
    // A click must not take the keys away from Qt's element.
    capture("mousedown", (event) => event.preventDefault());
    capture("pointerup", () => keyTaker().focus());
    capture("dragover", keepFromQt);
    capture("drop", async (event) => {
      keepFromQt(event);
      const files = [...event.dataTransfer.files];
      tell("drop", files.length ? await copyIn(files) : event.dataTransfer.getData("text/plain"));
    });
    // Qt cannot read this event, and would be left with a finger that never lifts.
    capture("pointercancel", (event) => {
      event.stopImmediatePropagation();
      event.composedPath()[0].dispatchEvent(new PointerEvent("pointerup", event));
    });
    document.addEventListener("close", () => keyTaker().focus(), { capture: true });
  }

  function fillScreen(wanted) {
    if (wanted === Boolean(document.fullscreenElement)) return;
    // Where it is refused, the hall still fills the page.
    (wanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
  }

  /** Runs the program's window. `whenPainted` is called once that can be seen. */
  function run(loaded, whenPainted) {
    program = loaded;
    reveal = whenPainted;
    program.callMain([]);
    Object.assign(keyTaker(), { ariaLabel: "Dwindle", autocapitalize: "off", autocomplete: "off", spellcheck: false });
    watchInput();
    watchLeaving();
    addEventListener("hashchange", () => tell("link"));
  }

  return {
    run, tell, newFolder, abandonPicker, pickFiles, download, store, tabStore, shelves, followFocus, fillScreen,
    isBrowsersOwn,
    reveal: () => requestAnimationFrame(reveal),
  };
})();
