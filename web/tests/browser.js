// Serves web/dist from a subfolder on loopback, and opens it in Chromium.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const FOLDER = "/some/folder/";

/** A plain host, which does not know WebAssembly's type. */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export const files = new Map(
  readdirSync(`${ROOT}web/dist`).map((name) => [name, readFileSync(`${ROOT}web/dist/${name}`)]),
);

/** The records of a file of JSON Lines, with numbers of 16 digits or more as strings. */
export function records(path) {
  const exact = (line) =>
    line.replace(/"(?:[^"\\]|\\.)*"|(\d{16,})/g, (all, n) => (n ? `"${n}"` : all));
  const lines = readFileSync(ROOT + path, "utf8")
    .trimEnd()
    .split("\n");
  return lines.map((line) => JSON.parse(exact(line)));
}

export function address(fields) {
  const pairs = Object.entries(fields).map(
    ([name, value]) => `${name}=${encodeURIComponent(value)}`,
  );
  return `#${pairs.join("&")}`;
}

export async function start(...flags) {
  const server = createServer(({ url }, response) => {
    const name = url.startsWith(FOLDER) && (url.slice(FOLDER.length) || "index.html");
    const type = TYPES[extname(name || "")] ?? "application/octet-stream";
    response.writeHead(files.has(name) ? 200 : 404, { "content-type": type }).end(files.get(name));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  const onPath = () =>
    execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const executablePath = process.env.KUNZ_CHROMIUM ?? onPath();
  const browser = await chromium.launch({ executablePath, args: flags });

  /** A page with nothing cached. `faults` collects its errors, and its requests to anywhere else. */
  async function open(hash = "", options = {}) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ permissions, ...options });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    page.faults = [];
    page.on("pageerror", (error) => page.faults.push(error.message));
    page.on("console", (message) => {
      const isStop = message.location().url.startsWith("blob:");
      if (message.type() === "error" && !isStop) page.faults.push(message.text());
    });
    context.on("request", (request) => {
      const isOurs = request.url().startsWith(url) || request.url().startsWith("blob:");
      if (!isOurs) page.faults.push(request.url());
    });
    await page.goto(url + hash);
    return page;
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { url, open, close };
}

/**
 * Follows a link to each address in turn, and waits until the result matches `until`. Gives its
 * data and text, the refusal if there is one, and the milliseconds that it took.
 */
export function visit(page, hashes, until = '[aria-busy="false"]') {
  const inPage = async ([hashes, until]) => {
    const result = document.querySelector("#result");
    const answers = [];
    for (const hash of hashes) {
      const began = performance.now();
      history.replaceState(null, "", hash);
      dispatchEvent(new Event("hashchange"));
      await new Promise((resolve) => {
        const look = () => {
          if (!result.matches(`${until}, [aria-busy="false"]`)) return;
          observer.disconnect();
          resolve();
        };
        const observer = new MutationObserver(look);
        observer.observe(result, { attributes: true });
        look();
      });
      // biome-ignore lint/performance/useDomNodeTextContent: the time is to include the layout
      const answer = { ...result.dataset, text: result.innerText };
      for (const one of result.querySelectorAll("[data-place]"))
        answer[`${one.dataset.place}Text`] = one.textContent;
      answer.rows = [...result.querySelectorAll("tbody tr")].map((row) =>
        [...row.cells].map((cell) => cell.textContent),
      );
      answer.refusal = document.querySelector('[role="alert"]')?.textContent;
      answers.push({ ...answer, milliseconds: performance.now() - began });
    }
    return answers;
  };
  return page.evaluate(inPage, [hashes, until]);
}
