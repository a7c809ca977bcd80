import { readFileSync } from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { eventually, SIZES, useBrowser } from "./browser";

const { site, visitor } = useBrowser();
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim();
const fragmentOf = (text) => `#state=1.${deflateSync(text).toString("base64url")}`;

test("the first calculation needs at most 150 KB of gzipped script", async () => {
  const { context, open } = await visitor();
  // With time stopped, the page does not use the pause before the first entry to load more.
  await context.addInitScript(
    "const later = setTimeout; setTimeout = (work, delay) => later(work, delay > 1000 ? 1e9 : delay)",
  );
  site.requests.length = 0;
  const calc = await open();
  const scripts = [...new Set(site.requests)].filter((file) => file.endsWith(".js"));
  site.isDown = true;
  await context.route("**/*", () => {});
  await calc.enter("2 sqrt 2 ^");
  await calc.shows("2");
  site.isDown = false;
  expect(scripts.reduce((size, file) => size + gzipSync(readFileSync(file)).length, 0)).toBeLessThan(150_000);
});

describe.each(Object.entries(SIZES))("at %s size", (_, options) => {
  test("work survives a reload, even offline", async () => {
    const calc = await (await visitor(options)).open();
    await calc.enter("3_m");
    await calc.shows("3_m");
    await eventually(() => calc.page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
    site.isDown = true;
    try {
      await calc.page.reload();
      await calc.shows("3_m");
      await calc.enter('"cm" to');
      await calc.shows("300_cm");
    } finally {
      site.isDown = false;
    }
  });

  test("two tabs keep their own work", async () => {
    const { open } = await visitor(options);
    const first = await open();
    await first.enter("1");
    await first.shows("1");
    const second = await open();
    await second.enter("2");
    await second.shows("1", "2");
    await first.enter("3");
    await first.page.getByText("Another tab changed").waitFor();
    for (const { page } of [first, second]) await page.reload();
    await first.shows("1", "3");
    await second.shows("1", "2");
    await (await first.tab("State")).getByRole("button", { name: "Open", exact: true }).click();
    await first.shows("1", "2");
  });

  test("a link carries a state, runs nothing and leaves the visitor's work alone", async () => {
    const sender = await (await visitor(options)).open();
    await sender.enter('"secret"');
    await sender.enter("drop 42");
    await sender.enter("{true} {} while");
    await sender.button("Pause").click();
    await sender.button("Continue").waitFor();
    await sender.button("Share").click();
    const link = await sender.page.getByLabel("Share link").inputValue();

    const { open } = await visitor(options);
    const own = await open();
    await own.enter("7");
    await own.shows("7");
    const shared = await open(link);
    await shared.button("Discard").click();
    await shared.shows("42");
    await shared.enter("undo");
    await shared.says(/nothing to undo/);
    await shared.button("Back to my work").click();
    await shared.shows("7");
  });

  test("a bad link gives a message and a working page", async () => {
    const { open } = await visitor(options);
    for (const [fragment, message] of [
      [fixture("link-v1.txt").slice(0, -9), /damaged/],
      [fragmentOf("{}"), /not a saved state/],
      [fragmentOf(" ".repeat(9_000_000)), /too large/],
      ["#state=2.abc", /newer/],
    ]) {
      const calc = await open(site.url + fragment);
      await calc.says(message);
      await calc.enter("clear 1 2 +");
      await calc.shows("3");
      await calc.page.close();
    }
  });

  test.each([
    ["full", 'Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }'],
    [
      "blocked",
      'Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } })',
    ],
  ])("storage that is %s gives a message and a working page", async (cause, script) => {
    const { context, open } = await visitor(options);
    await context.addInitScript(script);
    const calc = await open();
    await calc.enter("1 2 +");
    await calc.shows("3");
    await calc.says(new RegExp(`storage is ${cause}`));
  });

  test("the custom element works in another page", async () => {
    const calc = await (await visitor(options)).open(`${site.origin}/examples/playground.html`);
    await calc.input.press("Enter");
    await calc.shows("59.97");
    await calc.isAccessible();
    expect(await calc.page.evaluate("localStorage.length")).toBe(0);
  });
});

test("a link and a workspace of format version 1 open whole, and a damaged workspace is kept", async () => {
  const { open } = await visitor();
  const calc = await open(site.url + fixture("link-v1.txt"));
  await calc.shows("1/3", "[1 2]");
  const store = async (text) => {
    await calc.page.evaluate((value) => localStorage.setItem("calc:workspace:old", value), text);
    return open();
  };
  const stored = await store(fixture("workspace-v1.json"));
  await stored.enter("rate * 10");
  await stored.shows("1/3", "[1 2]", "2");
  const damaged = await store("{");
  await damaged.says(/could not be opened/);
  await damaged.enter("1");
  await damaged.shows("1");
  await eventually(() => damaged.page.evaluate(() => localStorage.getItem("calc:workspace:old"))).toBe("{");
});
