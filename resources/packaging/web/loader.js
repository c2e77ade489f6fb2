// Loads the program, and starts it in #screen. The program comes gzipped, in pieces: from a file beside the site's
// page, or from scripts further down the single page. It is inflated and compiled while it arrives.
"use strict";

var dwindlePage = (() => {
  const element = (id) => document.getElementById(id);
  const programBytes = Number("{{program bytes}}");

  function giveUp(reason) {
    // The first reason is the cause of any others.
    if (!element("trouble").hidden) return;
    element("trouble").textContent = reason;
    for (const id of ["loading", "trouble", "instead"]) element(id).hidden = false;
    for (const id of ["progress", "status"]) element(id).hidden = true;
  }

  function showLicences() {
    element("licences-shown").textContent = element("licences-text")?.content.textContent ?? "Still loading.";
    element("licences").showModal();
  }
  element("show-licences").onclick = showLicences;

  // A module of one function, which has a vector instruction in a try block.
  const needs = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 13, 1, 11, 0, 6, 64, 65, 0, 253, 15, 26, 25, 11, 11];
  if (!window.WebAssembly?.validate(new Uint8Array(needs)) || !window.DecompressionStream) {
    giveUp("This browser cannot run Dwindle: its WebAssembly is missing, switched off or too old.");
    return { take() {}, download() {}, start() {}, showLicences };
  }

  let pieces;
  let arrived = 0;
  const inflated = new ReadableStream({ start: (controller) => (pieces = controller) })
    .pipeThrough(new DecompressionStream("gzip"));
  const compiled = WebAssembly.compileStreaming(new Response(inflated, { headers: { "Content-Type": "application/wasm" } }));
  compiled.catch((error) => giveUp(`The program is damaged, or this browser cannot compile it (${error.message}).`));

  function add(bytes) {
    pieces.enqueue(bytes);
    arrived += bytes.length;
    element("progress").value = arrived / programBytes;
    if (arrived >= programBytes) {
      pieces.close();
      element("status").textContent = "Starting…";
    }
  }

  function checkWhole() {
    if (arrived < programBytes) giveUp("Only a part of the program arrived. Download or load the page again.");
  }

  /** One piece of the single page's program, in base64. */
  function take(text) {
    const letters = atob(text);
    const bytes = new Uint8Array(letters.length);
    for (let i = 0; i < bytes.length; ++i) bytes[i] = letters.charCodeAt(i);
    add(bytes);
  }

  let isDownloading = false;
  async function download(name) {
    isDownloading = true;
    if (location.protocol === "file:") {
      giveUp("This page needs a file server. To open Dwindle from a disk, use dwindle.html.");
      return;
    }
    try {
      const response = await fetch(name);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      const reader = response.body.getReader();
      for (let piece; !(piece = await reader.read()).done; ) add(piece.value);
      checkWhole();
    } catch (error) {
      giveUp(`The file ${name}, which belongs beside this page, could not be loaded: ${error.message}.`);
    }
  }

  let isStarted = false;
  addEventListener("DOMContentLoaded", () => {
    if (!isDownloading) checkWhole();
    if (!isStarted) giveUp("Only a part of the page arrived. Download or load it again.");
  });

  const stopped = (cause) => giveUp(`Dwindle has stopped (${cause}). Reload the page to go on.`);
  addEventListener("error", ({ error }) => {
    if (error instanceof WebAssembly.RuntimeError || error instanceof WebAssembly.Exception) {
      stopped(error.message ?? "an internal error");
    }
  });

  async function start(entry) {
    isStarted = true;
    // A further copy of the program, whose main() has not run. Tests give it commands.
    page.instantiate = async (settings) => {
      const module = await compiled;
      return new Promise((resolve, reject) => {
        const instantiateWasm = (imports, done) => {
          WebAssembly.instantiate(module, imports).then((instance) => done(instance, module)).catch(reject);
          return {};
        };
        entry({ noInitialRun: true, instantiateWasm, ...settings }).then(resolve, reject);
      });
    };
    try {
      const program = await page.instantiate({
        qtContainerElements: [element("screen")],
        qt: { localFonts: { familiesCollection: "NoFontFamilies" } },
        onAbort: stopped,
      });
      dwindleBrowser.run(program, reveal);
    } catch (error) {
      stopped(error.message ?? "an internal error");
    }
  }

  function reveal() {
    if (!element("trouble").hidden) return;
    element("loading").hidden = true;
    performance.mark("live");
  }

  const page = { take, download, start, showLicences };
  return page;
})();
