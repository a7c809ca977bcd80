// A real Chromium on the built site, served under a base path and a strict Content-Security-Policy.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const SITE = fileURLToPath(new URL("../site/", import.meta.url));
const EXAMPLE = fileURLToPath(new URL("../../../examples/playground.html", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export const SIZES = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 375, height: 720 }, isMobile: true, hasTouch: true },
};

function findChromium() {
  const onPath = () =>
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
      .find((path) => existsSync(path));
  const found = process.env.CHROMIUM ?? onPath();
  if (found) return found;
  if (process.getuid?.() === 0 && existsSync("/usr/bin/apt-get")) {
    const options = { stdio: ["ignore", 2, 2], env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync(
      "apt-get",
      ["install", "-qq", "-y", "--no-install-recommends", "chromium", "fonts-dejavu-core"],
      options,
    );
  }
  return (
    onPath() ?? expect.unreachable("These tests need Chromium. Install it, or set CHROMIUM to the path of a Chrome.")
  );
}

/** Call it at the top of a test file. */
export function useBrowser() {
  const site = { url: "", origin: "", requests: [] as string[], isDown: false };
  const server = createServer(({ url }, response) => {
    const path = new URL(url, "http://localhost").pathname;
    const name = /^\/(?:some\/base|packages\/web\/site)\/(.*)/.exec(path)?.[1];
    const file =
      path === "/examples/playground.html" ? EXAMPLE : name === undefined ? "" : join(SITE, name || "index.html");
    if (site.isDown) return response.destroy();
    if (!existsSync(file)) return response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    site.requests.push(file);
    response
      .writeHead(200, { "content-type": TYPES[extname(file)], "content-security-policy": "script-src 'self'" })
      .end(readFileSync(file));
  });
  let browser = undefined as Awaited<ReturnType<typeof chromium.launch>>;
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    site.origin = `http://127.0.0.1:${server.address().port}`;
    site.url = `${site.origin}/some/base/`;
    browser = await chromium.launch({ executablePath: findChromium() });
  }, 900_000);
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  /** A new visitor. The test fails if any of their pages logs an error or reaches for another host. */
  async function visitor(options: BrowserContextOptions = SIZES.desktop) {
    const context = await browser.newContext(options);
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => !request.url().includes(site.origin) && faults.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return {
      context,
      async open(url = site.url) {
        const page = await context.newPage();
        await page.goto(url);
        await page.getByRole("list", { name: "Stack" }).waitFor();
        return calculatorOn(page);
      },
    };
  }
  return { site, visitor };
}

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 25 });

function calculatorOn(page: Page) {
  const input = page.getByRole("textbox", { name: "Input" });
  const items = page.getByRole("list", { name: "Stack" }).getByRole("listitem");
  const button = (name) => page.getByRole("button", { name, exact: true });
  return {
    page,
    input,
    items,
    button,
    async enter(text) {
      await input.fill(text);
      await input.press("Enter");
    },
    shows: (...stack) => eventually(() => items.allTextContents()).toEqual(stack),
    says: (pattern) =>
      eventually(async () => (await page.getByRole("alert").allTextContents()).join()).toMatch(pattern),
    async tab(name) {
      await page.getByRole("tab", { name }).click();
      return page.getByRole("tabpanel", { name });
    },
    async download(trigger) {
      const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
      return readFileSync(await download.path(), "utf8");
    },
    async isAccessible() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run({ preload: false })");
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`)).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
    },
  };
}
