// assemble.mjs FOLDER: makes FOLDER/site/ and FOLDER/dwindle.html from what was built in FOLDER/cmake.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const output = process.argv[2];
const own = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const built = (name) => readFileSync(join(output, "cmake", name));
const dataUrl = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
const asText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const fill = (template, parts) => template.replace(/{{([a-z ]+)}}/g, (_, name) => parts[name]);

function script(code) {
  if (/<\/script|<!--/i.test(code)) throw new Error("A script holds text that would end it early.");
  return `<script>${code}</script>\n`;
}

const program = gzipSync(built("bin/dwindle.wasm"), { level: 9 });
const starter = script(own("../../../ui/platform/browser/browser.js")) + script(`${built("bin/dwindle.js")}\ndwindlePage.start(dwindle_entry);`);

const page = (bringProgram, whereRecorded) =>
  fill(own("page.html"), {
    icon: dataUrl("image/svg+xml", own("../../icons/dwindle.svg")),
    style: own("page.css"),
    picture: dataUrl("image/png", built("loading.png")),
    "where recorded": whereRecorded,
    loader: fill(own("loader.js"), { "program bytes": program.length }),
    program: bringProgram + starter,
    licences: asText(built("licences.txt").toString()),
  });

function writeSite() {
  // Named by its content, so that no cache pairs an old program with a new page. And not .gz, which some servers inflate.
  const name = `dwindle-${createHash("sha256").update(program).digest("hex").slice(0, 12)}.bin`;
  const site = join(output, "site");
  rmSync(site, { recursive: true, force: true });
  mkdirSync(site);
  writeFileSync(join(site, name), program);
  writeFileSync(join(site, "index.html"), page(script(`dwindlePage.download("${name}");`), ""));
  writeFileSync(join(site, "licences.txt"), built("licences.txt"));
}

function writeSinglePage() {
  const pieceBytes = 3 << 16;
  let pieces = "";
  for (let at = 0; at < program.length; at += pieceBytes) {
    pieces += script(`dwindlePage.take("${program.subarray(at, at + pieceBytes).toString("base64")}");`);
  }
  writeFileSync(join(output, "dwindle.html"), page(pieces, " They are a file of their own, recorded.html."));
}

writeSite();
writeSinglePage();
