import { expect, test } from "vitest";
import { eventually, useBrowser } from "./browser";

const { site, visitor } = useBrowser();

/** How many pixels of a chart have the colour of the first curve. */
const curvePixels = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffb27200).length;
  });

test("a plot is drawn by a library that loads with it, can be zoomed, and saves as SVG", async () => {
  const { page, enter, shows, button, download, isAccessible } = await (
    await visitor({ serviceWorkers: "block" })
  ).open();
  const hasLibrary = () => site.requests.some((file) => /chart-.*\.js$/.test(file));
  await enter("1 2 +");
  await shows("3");
  expect(hasLibrary()).toBe(false);

  await enter('$(tan(x)) plot "<b>" title');
  const canvas = page.getByRole("img", { name: "Plot of <b>" });
  await eventually(() => curvePixels(canvas)).toBeGreaterThan(300);
  expect(hasLibrary()).toBe(true);
  await isAccessible();

  const { x, y, width, height } = await canvas.boundingBox();
  await page.mouse.move(x + width / 3, y + height / 3);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + (2 * height) / 3, { steps: 3 });
  await page.mouse.up();
  await button("Show all").click();
  await eventually(() => button("Show all").isDisabled()).toBe(true);
  expect(await download(button("Save SVG"))).toMatch(/^<svg[\s\S]*&#60;b&#62;[\s\S]*<polyline/);

  await enter("drop $(x*y) plot");
  await eventually(() => page.locator(".plot .key").textContent()).toMatch(/-100 +100/);
  // The scale of colours follows the samples, so it shows that there are new ones.
  await button("Zoom in").click();
  await eventually(() => page.locator(".plot .key").textContent()).toMatch(/-3\d\S* +3\d/);
  await button("Show all").click();
  await eventually(() => page.locator(".plot .key").textContent()).toMatch(/-100 +100/);
});

test("cells from a spreadsheet are pasted as a matrix", async () => {
  const { context, open } = await visitor();
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { page, input, shows } = await open();
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), "a\tb\r\n1\t$1,200.50\r\n(3)\t4\r\n");
  await input.press("ControlOrMeta+v");
  await input.press("Enter");
  await shows("[1 1200.5; -3 4]");
});
