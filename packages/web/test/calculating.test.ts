import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, SIZES, useBrowser } from "./browser";

const { visitor } = useBrowser();

/** The real command, with a home of its own. */
function command() {
  const home = mkdtempSync(join(tmpdir(), "calc-web-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const calc = fileURLToPath(new URL("../../cli/dist/calc.cjs", import.meta.url));
  const run = (args, input = "") =>
    execFileSync(process.execPath, [calc, ...args], {
      input,
      encoding: "utf8",
      env: { CALC_HOME: home },
      stdio: "pipe",
    });
  return { home, run };
}

describe.each(Object.entries(SIZES))("at %s size", (size, options) => {
  const open = async (more = {}) => (await visitor({ ...options, ...more })).open();

  test("a first visit teaches, and every panel is accessible", async () => {
    const calc = await open({ colorScheme: size === "phone" ? "dark" : "light" });
    await calc.isAccessible();
    await calc.page.getByRole("button", { name: /43 mi/ }).click();
    await calc.shows("69.201792_km/hr");
    expect(await calc.page.locator("[aria-live]").textContent()).toBe("69.201792_km/hr");
    await calc.enter("2 rate set 1 record 2 * stop $(x^2 / 2)");
    await calc.page.locator("math mfrac").waitFor();
    for (const name of ["Macros", "Variables", "Modes", "Editor", "Reference", "State", "Trail"]) {
      await calc.tab(name);
      await calc.isAccessible();
    }
  });

  test("the input previews, completes, recalls, continues and marks errors", async () => {
    const calc = await open();
    const { page, input } = calc;
    await input.fill("6 7 *");
    await page.getByText("= 42").waitFor();
    expect(await page.locator(".line .literal").allTextContents()).toEqual(["6", "7"]);
    await input.fill("3 4 hypo");
    await page.getByRole("button", { name: "hypot" }).waitFor();
    await input.press("Tab");
    await input.press("Enter");
    await calc.shows("5");
    await input.press("ArrowUp");
    expect(await input.inputValue()).toBe("3 4 hypot");
    await calc.enter("1 0 / 2");
    await calc.says(/zero/);
    expect([await input.inputValue(), await page.locator(".marked").textContent()]).toEqual(["1 0 / 2", "/"]);
    await calc.isAccessible();
    await calc.enter("[1");
    await eventually(() => input.inputValue()).toBe("[1\n");
    await input.pressSequentially("2]");
    await input.press("Enter");
    await calc.enter('"<img src=x onerror=alert(1)>"');
    await calc.shows("5", "[1 2]", '"<img src=x onerror=alert(1)>"');
  });

  test("the keypad, infix, Calc's keys, the editor, the reference and the timeline", async () => {
    const calc = await open();
    const { page, button } = calc;
    for (const key of ["1", "2", "Enter", "4", "Add", "sqrt"]) await button(key).click();
    await calc.shows("4");
    await button("Infix").click();
    await calc.enter("2(3 + 4)");
    await calc.shows("4", "14");
    await button("Keys").click();
    for (const key of ["2", "+", "k"]) await calc.input.press(key);
    await page.getByRole("button", { name: /^g / }).click();
    await calc.shows("4");

    const editor = await calc.tab("Editor");
    for (const [language, program, output] of [
      ["bc", "scale = 5; 1/3", ".33333"],
      ["dc", "2 10 ^ p c", "1024"],
    ]) {
      await editor.getByLabel("Language").selectOption(language);
      await editor.getByLabel("Program").fill(program);
      await button("Run").click();
      await eventually(() => page.getByRole("log").textContent()).toContain(output);
    }
    const reference = await calc.tab("Reference");
    await reference.getByRole("searchbox").fill("swap");
    await eventually(() => reference.getByRole("listitem").count()).toBeLessThan(10);
    await reference.getByRole("button", { name: /^1 2 swap/ }).click();
    await calc.shows("2", "1");
    await (await calc.tab("Modes")).getByLabel("fractions", { exact: true }).check();
    await button("RPN").click();
    await calc.enter("swap /");
    await calc.shows("1/2");
    await (await calc.tab("Trail")).getByRole("slider").fill("2");
    await calc.shows("16");
    await button("Redo").click();
    await calc.shows("4");
  });

  test("a macro is recorded, replayed, named, stepped, put on a key, and shared with the command", async () => {
    const calc = await open();
    const { page, button } = calc;
    await calc.enter("5");
    await button("Record").click();
    await button("Stop").waitFor();
    await calc.enter("2 *");
    await calc.enter("1 +");
    await eventually(() =>
      page.getByRole("list", { name: "Recorded steps" }).getByRole("listitem").allTextContents(),
    ).toEqual(["2 *", "1 +"]);
    await button("Stop").click();
    await page.getByLabel("Times").fill("2");
    await button("Replay").click();
    await calc.shows("47");
    await button("Name").click();
    await page.getByLabel("Name", { exact: true }).fill("grow");
    await page.getByLabel("Key after z").fill("g");
    await page.getByLabel("Steps").fill("2 * 3 +");
    await calc.isAccessible();
    await button("Save").click();

    const grow = page.getByRole("listitem", { name: "grow" });
    await grow.getByRole("button", { name: "Step" }).click();
    const step = async (name, ...values) => {
      await button(name).click();
      await eventually(() =>
        page.getByRole("list", { name: "Values at this step" }).getByRole("listitem").allTextContents(),
      ).toEqual(values);
    };
    await step("Forward", "47", "2");
    await step("Forward", "94");
    await step("Back", "47", "2");
    await button("Keys").click();
    await calc.input.pressSequentially("zg");
    await calc.shows("97");

    const { home, run } = command();
    writeFileSync(join(home, "grow.macro"), await calc.download(grow.getByRole("button", { name: "Export" })));
    run(["macro", "import", join(home, "grow.macro")]);
    expect(run(["10 grow"])).toBe("23\n");
    run(["macro", "record", "half", "1"], "2 /\n");
    const buffer = Buffer.from(
      `\ufeff${readFileSync(join(home, "macros/half.macro"), "utf8").replaceAll("\n", "\r\n")}`,
      "utf16le",
    );
    await page.getByLabel("Import a macro file").setInputFiles({ name: "half.macro", mimeType: "text/plain", buffer });
    await page.getByRole("listitem", { name: "half" }).getByRole("button", { name: "Replay" }).click();
    await calc.shows("48.5");

    await button("RPN").click();
    await calc.enter('"How many?" input:1 int *');
    await page.getByLabel("How many?").fill("2");
    await calc.isAccessible();
    await button("Answer").click();
    await calc.shows("97");
  });

  test("a long run is interrupted, or paused and finished by the command", async () => {
    const calc = await open();
    const { page, button } = calc;
    await calc.enter("7");
    for (const endless of ["{true} {} while", "999999 precision 2 gamma 0.3 gamma"]) {
      await calc.enter(endless);
      await button("Interrupt").click();
      await button("Interrupt").waitFor({ state: "hidden" });
      await calc.shows("7");
    }
    // It loops for as long as it has no access to files, so only the command can finish it.
    await calc.enter('40 {{"x" file-exists drop false} {true} iferror} {} while 1 +');
    await button("Pause").click();
    const { home, run } = command();
    const file = join(home, "run.json");
    writeFileSync(file, await calc.download(button("Download run")));
    expect(run(["--session", file, "1 +"])).toBe("7\n42\n");
    await calc.tab("State");
    await page.getByLabel("Open state file").setInputFiles(file);
    await calc.shows("7", "42");
  });

  test("a stack of 100,000 items draws only what is in view", async () => {
    const calc = await open();
    await calc.enter("1 100000 i {i} do");
    await eventually(() => calc.items.last().textContent()).toBe("100000");
    const display = calc.page.getByRole("region", { name: "Display" });
    for (const first of [50_000, 1]) {
      await display.evaluate((element, top) => element.scrollTo(0, top), (first - 1) * 36);
      const row = calc.items.filter({ hasText: new RegExp(`^${first}$`) });
      await row.waitFor();
      expect(Math.abs((await row.boundingBox()).y - (await display.boundingBox()).y)).toBeLessThan(2);
      expect(await calc.items.count()).toBeLessThanOrEqual(150);
    }
  });
});
