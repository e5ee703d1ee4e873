// Measures the page against its targets, and exits with 1 if one is missed or an answer is wrong.

import { gzipSync } from "node:zlib";
import { address, files, records, start, visit } from "./browser.js";

const RUNS = 5;

function report(what, value, unit, target, isRight = true) {
  const verdict = !isRight ? "WRONG" : value < target ? "" : "MISSED";
  if (verdict) process.exitCode = 1;
  console.log(`| ${what} | ${value.toFixed(0)} ${unit} | ${target} ${unit} | ${verdict} |`);
}

async function median(measure) {
  const values = [];
  while (values.length < RUNS) values.push(await measure());
  return values.sort((a, b) => a - b)[RUNS >> 1];
}

async function firstAnswer(site) {
  const page = await site.open();
  const now = () => document.querySelector("[data-verified]") && performance.now();
  const milliseconds = await (await page.waitForFunction(now)).jsonValue();
  await page.context().close();
  return milliseconds;
}

console.log(`Times are to a verified answer, laid out: the median of ${RUNS} runs.`);
console.log("A large picture comes after that.\n");
console.log("| The page | Measured | Target | |\n|---|---|---|---|");
const bytes = [...files.values()].reduce((sum, file) => sum + gzipSync(file).length, 0);
report("Every file, with gzip", bytes / 1000, "kB", 1000);

const site = await start();
report("The first answer, with nothing cached", await median(() => firstAnswer(site)), "ms", 1000);

const page = await site.open();
for (const row of records("bench/instances.jsonl").filter((row) => row.tier === "medium")) {
  const hash = address({ s: row.semigroup, kind: row.classical ? "classical" : "" });
  let isRight = true;
  const milliseconds = await median(async () => {
    const [answer] = await visit(page, [hash], "[data-verified]");
    isRight &&=
      answer.verified === "true" && +answer.size === row.upper && +answer.lowerBound === row.lower;
    // As a visitor would, it leaves time for a new worker to start.
    await page.waitForSelector('#result[aria-busy="false"]');
    await page.waitForTimeout(150);
    return answer.milliseconds;
  });
  report(row.name, milliseconds, "ms", 100, isRight);
}
await site.close();
