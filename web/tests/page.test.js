// The page, used as a visitor uses it.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { after, describe, test } from "node:test";
import axe from "axe-core";
import { address, ROOT, start, visit } from "./browser.js";

const site = await start();
after(site.close);

const BINARY = process.env.KUNZ_BINARY ?? `${ROOT}target/debug/kunz`;
const PYTHON = process.env.KUNZ_PYTHON ?? `${ROOT}.venv/bin/python`;
const ENDLESS = { s: "301,2409..2708", kind: "classical" };
const EQUATION = "<5,11,14> = <5,11,14,17> ∩ <5,9,11,13>";
const FAMILY = { view: "family", genus: "9..10", where: "type * 2 > 3 and not\t(genus+1 == 10)" };

const kunz = (words, input) => spawnSync(BINARY, words, { encoding: "utf8", input });
const inShell = (command) =>
  execFileSync("sh", ["-c", `kunz() { "$0" "$@"; }; ${command}`, BINARY], { encoding: "utf8" });

const ended = (page) => page.waitForSelector('#result[aria-busy="false"]', { state: "attached" });
const verified = (page, size) =>
  page.waitForSelector(`#result[data-verified="true"][data-size="${size}"]`);
const data = (page) => page.locator("#result").evaluate((result) => ({ ...result.dataset }));
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const isInView = (page, selector) =>
  page.locator(selector).evaluate((one) => {
    const { top } = one.getBoundingClientRect();
    return 0 <= top && top < innerHeight;
  });
const ask = async (page, fields) => (await visit(page, [address(fields)]))[0];

/** A test on a page of its own, which must have no fault and ask nothing of anyone else. */
function using(name, fields, use, options) {
  test(name, async () => {
    const page = await site.open(fields && address(fields), options);
    try {
      await use(page);
      assert.deepEqual(page.faults, []);
    } finally {
      await page.context().close();
    }
  });
}

async function copied(page, name) {
  await press(page, name);
  await page.getByText(`${name} copied.`).first().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8");
}

async function drop(page, text, names = ["proof.json"]) {
  const dataTransfer = await page.evaluateHandle(
    ([text, names]) => {
      const transfer = new DataTransfer();
      for (const name of names) transfer.items.add(new File([text], name));
      return transfer;
    },
    [text, names],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await ended(page);
}

describe("asking", () => {
  using("it opens on an example, and each one offered has an answer", undefined, async (page) => {
    await ended(page);
    assert.deepEqual(await data(page), { size: "2", lowerBound: "2", verified: "true" });
    assert.match(await page.innerText("main"), /no component can miss both 17 and 23/);
    assert.equal(await page.locator("#result svg.kunz-picture").count(), 1);
    assert.match((await page.locator("dfn").allInnerTexts()).join(), /m-irreducible.*target/);
    const links = await page.locator(".try a, nav a").evaluateAll((all) => all.map((a) => a.hash));
    for (const answer of await visit(page, links, "[data-size], [data-count]")) {
      assert.ok(answer.size || answer.count || answer.verified, answer.refusal);
    }
  });

  using(
    "the answer and the address follow the keys, and Back works",
    { s: "5,11,14" },
    async (page) => {
      await verified(page, 2);
      await page.keyboard.press("Tab");
      await page.getByLabel("Semigroup, in any").selectText();
      await page.keyboard.type("10..19");
      await verified(page, 1);
      await page.keyboard.press("Tab");
      await page.keyboard.press("ArrowRight");
      await verified(page, 3);
      assert.equal(page.url(), `${site.url}#s=10..19&kind=classical`);
      await page.getByLabel("Into", { exact: true }).selectOption("symmetric");
      await page
        .getByText(/symmetric components|No decomposition/)
        .first()
        .waitFor();
      await page.goBack();
      await verified(page, 3);
      await page.goBack();
      await verified(page, 1);
      assert.ok(await page.getByLabel("m-irreducible").isChecked());
      await page.reload();
      await verified(page, 1);
      assert.equal(await page.inputValue("#s"), "10..19");
    },
  );

  using("Back passes over half-typed text that was refused", undefined, async (page) => {
    await verified(page, 2);
    await page.locator("#s").selectText();
    await page.keyboard.type("4,6", { delay: 1100 });
    await page.keyboard.type(",7");
    await verified(page, 1);
    await page.goBack();
    await verified(page, 2);
  });

  using("what the checker has not read says so", undefined, async (page) => {
    const { lengthsText } = await ask(page, { s: "3,5,7", kind: "classical", into: "symmetric" });
    assert.match(lengthsText, /no certificate, and their components need not be symmetric/);
  });

  using("a refusal is the command's, at its place", undefined, async (page) => {
    const s = "⟨5, 7, x9⟩";
    const { refusal, text, size } = await ask(page, { s });
    assert.ok(kunz(["info", s]).stderr.replaceAll("\n", "").includes(refusal.replaceAll("\n", "")));
    assert.match(await page.textContent("mark"), /^x/);
    assert.deepEqual([text.trim(), size], ["", undefined]);
    assert.match((await ask(page, { s: "3,4", kind: "classic" })).refusal, /"classic"/);
    assert.match((await ask(page, { s: "3,4", into: "round" })).refusal, /round/);
    assert.match((await ask(page, { ...FAMILY, where: "typo > 2" })).refusal, /^Where: .*typo/);
    assert.equal(await page.getAttribute("#where", "aria-invalid"), "true");
    assert.match((await ask(page, { view: "family", genus: "9..3" })).refusal, /write 3\.\.9/);
    assert.equal((await ask(page, { s: "3,4" })).refusal, undefined);
  });

  using("text stays text", undefined, async (page) => {
    const markup = '<img src=x onerror="document.title=1"><b>bold';
    const names = ["genus", "where", "by", "kind", "into"];
    for (const fields of [{ s: markup }, ...names.map((name) => ({ ...FAMILY, [name]: markup }))]) {
      assert.ok((await ask(page, fields)).refusal);
      assert.equal(await page.locator("img, b").count(), 0);
    }
    await drop(page, markup, [markup]);
    assert.ok((await page.innerText("#result")).includes(markup));
    assert.ok((await visit(page, ["#s=%E0%A4%A&__proto__=1"]))[0].refusal);
  });

  using("numbers above 2⁵³ stay exact", undefined, async (page) => {
    const s = "4,9007199254740993,9007199254740994,9007199254740995";
    const { rows, invariantsText } = await ask(page, { s });
    assert.deepEqual(
      rows.map((row) => row[2]),
      ["9007199254740991", "9007199254740990", "9007199254740989"],
    );
    assert.match(invariantsText, /Frobenius number9007199254740991Conductor9007199254740992/);
    assert.equal(await copied(page, "JSON"), kunz(["decompose", s, "--format", "json"]).stdout);
  });

  using("an equation is checked", undefined, async (page) => {
    const right = await ask(page, { s: EQUATION });
    assert.deepEqual([right.valid, right.size, right.lowerBound], ["true", "2", "2"]);
    assert.equal(right.verified, "true");
    for (const [s, size, into] of [
      ["<3,7,8> = <3,4> ∩ <3,5,7> ∩ <2,3> ∩ ℕ ∩ <3,4>", "5", ""],
      ["<4,6,7,9> = <2,5> ∩ <3,4> ∩ <2,3> ∩ ℕ", "4", "symmetric"],
    ]) {
      const longer = await ask(page, { s, kind: "classical", into });
      assert.deepEqual([longer.verified, longer.size, longer.lowerBound], ["true", size, "2"], s);
    }
    const wrong = await ask(page, {
      s: String.raw`\langle 3,7,8\rangle = \langle 3,4\rangle \cap <3,4,5>`,
    });
    assert.deepEqual([wrong.valid, wrong.verified], ["false", undefined]);
    assert.match(wrong.text, /each of them contains its gap 4/);
  });

  using(
    "a family leads to a table's row, and to one semigroup",
    { ...FAMILY, by: "type,symmetric", kind: "classical" },
    async (page) => {
      await ended(page);
      assert.equal(
        await page.locator(".chart circle").count(),
        await page.locator("tbody tr").count(),
      );
      const count = await page.locator("tbody a").first().innerText();
      await page.locator("tbody a").first().click();
      await page.waitForSelector(`#result[data-count="${count}"]`);
      assert.equal(await page.locator(".members a").count(), Number(count));
      const label = await page.locator(".members a").first().innerText();
      await page.locator(".members a").first().click();
      await verified(
        page,
        kunz(["decompose", label, "--classical", "--fields", "size"]).stdout.trim(),
      );
      assert.ok((await page.innerText("#result")).includes(label));
      assert.ok(await page.getByLabel("classical").isChecked());
    },
  );
});

describe("taking away", () => {
  const questions = [
    [{ s: "{0,9,17,18,24,->}", kind: "classical", into: "symmetric" }, /has no|∩/],
    [{ s: "⟨5,11,14⟩" }, /^<5,11,14> = <5,11,14,17> ∩ <5,9,11,13>$/m],
    [{ s: EQUATION, kind: "classical" }, /Valid as a decomposition of size 2 into irreducible/],
    [{ ...FAMILY, by: "type" }, /^\[{'type': 2, 'count': 32}/],
    [{ ...FAMILY, genus: "2..3" }, /^<3,4,5>\n/],
  ];

  using("the copied command prints each copied format", undefined, async (page) => {
    for (const [fields] of questions) {
      await ask(page, fields);
      const command = await copied(page, "Command");
      for (const name of ["LaTeX", "GAP", "JSON"]) {
        assert.equal(
          await copied(page, name),
          inShell(`${command} --format ${name.toLowerCase()}`),
        );
      }
    }
  });

  describe("with the Python package", { skip: !existsSync(PYTHON) && "./test installs it" }, () => {
    using("the copied Python gives the answer", undefined, async (page) => {
      for (const [fields, printed] of questions) {
        await ask(page, fields);
        const code = await copied(page, "Python");
        assert.match(execFileSync(PYTHON, ["-c", code], { encoding: "utf8" }), printed);
      }
    });
  });

  using(
    "pictures and certificates are saved, and certificates checked",
    undefined,
    async (page) => {
      assert.match(await saved(page, "Save SVG"), /^<svg.*a minimum decomposition.*<\/svg>\n$/s);
      assert.match(await saved(page, "Save TikZ"), /\\begin{tikzpicture}/);
      const certificate = await saved(page, "Save certificate");
      assert.match(kunz(["verify", "-"], certificate).stdout, /2 is the minimum/);

      await drop(page, certificate.replace("[17,23]", "[17]"));
      assert.match(await page.getByRole("alert").innerText(), /^the certificate is rejected: /);
      assert.deepEqual(await data(page), {});
      await drop(page, certificate);
      await verified(page, 2);
      await page.getByRole("link", { name: "Open this semigroup" }).click();
      await page.waitForSelector(".kunz-picture");

      const samples = `${ROOT}crates/kunz-check/tests/samples/`;
      for (const name of readdirSync(samples)) {
        await page.setInputFiles("#certificate", samples + name);
        await page.getByText(name).waitFor();
        await ended(page);
        assert.equal((await data(page)).verified, "true", name);
      }
    },
  );
});

describe("a dropped certificate", () => {
  const sample = readFileSync(`${ROOT}crates/kunz-check/tests/samples/v2-into.json`, "utf8");

  using("its verdict comes into view, under a form that agrees", undefined, async (page) => {
    await ended(page);
    await page.locator("footer").scrollIntoViewIfNeeded();
    await drop(page, sample);
    assert.ok(await isInView(page, ".seal"));
    assert.ok(await page.getByLabel("classical").isChecked());
    assert.equal(await page.inputValue("#into"), "symmetric");
  });

  using("a rejection stands by the file's name", undefined, async (page) => {
    await drop(page, "no JSON");
    assert.match(await page.innerText("#result"), /proof\.json\s+the certificate is rejected/);
  });

  using("of several files, it says that one is checked", undefined, async (page) => {
    await drop(page, sample, ["true.json", "other.json"]);
    assert.match(await page.innerText("#result"), /true\.json\s+Only this one of the 2 files/);
  });
});

describe("on a phone", () => {
  const phone = { viewport: { width: 375, height: 700 }, isMobile: true, hasTouch: true };
  const overflow = (page, name) =>
    page.getByRole("group", { name }).evaluate((box) => box.scrollWidth - box.clientWidth);

  using(
    "a listed semigroup opens in view",
    { view: "family", genus: "12" },
    async (page) => {
      await ended(page);
      await page.locator(".members a").last().tap();
      await verified(page, 2);
      assert.ok(await isInView(page, '[data-place="statement"]'));
    },
    phone,
  );

  using(
    "a small table and the charts fit",
    undefined,
    async (page) => {
      await ended(page);
      assert.equal(await overflow(page, "Components"), 0);
      for (const by of ["genus", "genus,type"]) {
        await ask(page, { view: "family", genus: "1..12", by });
        assert.equal(await overflow(page, "Chart"), 0);
      }
    },
    phone,
  );
});

describe("long work", () => {
  using("a search shows its bounds, and Stop keeps the best", ENDLESS, async (page) => {
    await page.waitForSelector(".bounds");
    const first = await page.textContent(".bounds");
    await page.waitForFunction(
      (old) => document.querySelector(".bounds").textContent !== old,
      first,
    );
    const seen = await data(page);
    await press(page, "Stop");
    await ended(page);
    const { size, lowerBound, verified } = await data(page);
    assert.ok(+seen.lowerBound <= +lowerBound && +lowerBound < +size && +size <= +seen.size);
    assert.equal(verified, "true");
    assert.match(await page.innerText("#result"), /Not proved minimum/);
    assert.equal(JSON.parse(await copied(page, "JSON")).components.length, +size);
  });

  using("a late answer never replaces a newer one", ENDLESS, async (page) => {
    await page.waitForSelector(".bounds");
    const busy = page.workers().map((worker) => new Promise((gone) => worker.on("close", gone)));
    await page.fill("#s", "5,11,14");
    await Promise.any(busy);
    await ended(page);
    assert.deepEqual(await data(page), { size: "2", lowerBound: "2", verified: "true" });
    assert.equal(await page.locator(".bounds").count(), 0);
  });

  using(
    "a stopped family keeps its list, and gives no count",
    { view: "family", genus: "1..60", by: "type" },
    async (page) => {
      await page.getByText("Counting").waitFor();
      await page.keyboard.press("Escape");
      await ended(page);
      assert.match(await page.innerText("#result"), /Stopped while counting.*⟨2, 3⟩/s);
      assert.deepEqual(await data(page), {});
    },
  );

  using(
    "branch and bound is verified in format 2",
    { s: "91,1184..1273", kind: "classical" },
    async (page) => {
      const { format, lower_bound } = JSON.parse(await saved(page, "Save certificate"));
      assert.equal(format, 2);
      await verified(page, lower_bound);
    },
  );

  test("running out of memory gives a message, and the page goes on", async () => {
    const cramped = await start("--js-flags=--wasm-max-mem-pages=1024");
    try {
      const page = await cramped.open();
      assert.match((await ask(page, { s: "10000000,10000001" })).refusal, /more memory/);
      assert.equal((await ask(page, { s: "5,11,14" })).verified, "true");
    } finally {
      await cramped.close();
    }
  });
});

describe("accessibility", () => {
  const states = [
    { s: "10..19", kind: "classical" },
    { s: "5,x" },
    { s: EQUATION },
    { ...FAMILY, by: "type,minimum" },
  ];
  const screens = { light: { width: 1280, height: 800 }, dark: { width: 340, height: 700 } };
  for (const [colorScheme, viewport] of Object.entries(screens)) {
    const use = async (page) => {
      await page.evaluate(axe.source);
      const inspect = async () => {
        const { violations } = await page.evaluate(() => window.axe.run());
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
        );
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      };
      for (const fields of states) {
        await ask(page, fields);
        await inspect();
      }
      await visit(page, [address(ENDLESS)], "[data-size]");
      await inspect();
    };
    using(`${colorScheme}, ${viewport.width} pixels wide`, undefined, use, {
      colorScheme,
      viewport,
    });
  }
});
