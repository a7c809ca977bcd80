import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { inFolder } from "../run-command";
import { inTerminal } from "./pseudo-terminal";

const [CTRL_C, CTRL_D, CTRL_Q, UP, F3, F4] = ["\x03", "\x04", "\x11", "\x1b[A", "\x1bOR", "\x1bOS"];

describe("the REPL", () => {
  test("calculates, completes, records, and survives Ctrl-C", () =>
    inFolder({}, async (_, folder) => {
      const { type, child, ended } = inTerminal([], folder);
      await type("", /rpn>$/);
      await type("3 4 hyp\t", /rpn> 3 4 hypot\nhypot \(/);
      await type("\r", /1: 5\nrpn>$/);
      for (const endless of ["drop {true} {} while", "drop 7 9000000 ^ 3 9000000 ^ gcd"]) {
        await type(`${endless}\r`, /working… Ctrl-C stops it$/);
        await type(CTRL_C, /\ninterrupted\nrpn>$/);
      }
      await type("record 2 *\r", /1: 10\n● rec rpn>$/);
      await type("1 + stop play play\r", /1: 47\nrpn>$/);
      child.write(CTRL_D);
      expect(await ended).toMatchObject({ exitCode: 0 });
    }));

  test("loses neither its session nor its history when it is killed", () =>
    inFolder({}, async (_, folder) => {
      const first = inTerminal(["--session", "s.json"], folder);
      await first.type("", /rpn>$/);
      await first.type("6 7 *\r", /1: 42\nrpn>$/);
      first.child.kill("SIGKILL");
      await first.ended;
      const second = inTerminal(["--session", "s.json"], folder);
      await second.type("", /1: 42\nrpn>$/);
      await second.type(UP, /rpn> 6 7 \*$/);
    }));

  test("ends with its terminal, even in an endless loop", () =>
    inFolder({}, async (_, folder) => {
      const { type, child, ended } = inTerminal([], folder);
      await type("", /rpn>$/);
      await type("{true} {} while\r", /working/);
      child.kill("SIGHUP");
      expect(await ended).toMatchObject({ signal: 1 });
    }));

  test("warns of a faulty home folder and of another program on its session, and goes on", () =>
    inFolder(
      { ".calc/startup.calc": "oops", ".calc/history/a-folder": "", "notes.txt": "mine" },
      async (calc, folder) => {
        const { type } = inTerminal(["--session", "s.json"], folder);
        await type("", /warning: startup.calc[\s\S]*oops[\s\S]*rpn>$/);
        await type("1\r", /warning: the history is not kept[\s\S]*1: 1\nrpn>$/);
        await calc(["--no-startup", "--session", "s.json", "100 +"]);
        await type("1 +\r", /warning: another program has changed s.json[\s\S]*1: 2\nrpn>$/);
        expect((await calc(["--session", "s.json"])).stdout).toBe("101\n");
        await type("save notes.txt\r", /left as it is.\nrpn>$/);
        expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("mine");
      },
    ));

  test("sends a dumb terminal no escape sequences", () =>
    inFolder({}, async (_, folder) => {
      const { type, sent } = inTerminal([], folder, { TERM: "dumb" });
      await type("", /rpn>$/);
      await type("[3 4\r", /…$/);
      await type("] sum\r", /1: 7\nrpn>$/);
      expect(sent()).not.toContain("\x1b");
    }));
});

describe("calc tui", () => {
  test("takes clicks, records, survives Ctrl-C, follows a resize, and keeps its session", () =>
    inFolder({}, async (calc, folder) => {
      const { type, click, resize, child, ended } = inTerminal(["tui", "--session", "s.json"], folder, { CI: "true" });
      await type("", /Keypad[\s\S]*>$/);
      await click(" 5 ", /> 5\n= 5$/);
      await click("RET", /1: 5 /);
      await type("drop {true} {} while\r", /working/);
      await type(CTRL_C, /1: 5 [\s\S]*interrupted$/);
      await type(`${CTRL_C}${F3}2 * 1 +\r`, /1: 11 [\s\S]*recording/);
      await type(F3 + F4 + F4, /1: 47 /);
      resize(100, 30);
      await type("", /^(.*\n)╭.{98}╮\n(.*\n){26}>$/);
      child.write(CTRL_Q);
      expect(await ended).toMatchObject({ exitCode: 0 });
      expect((await calc(["--session", "s.json"])).stdout).toBe("47\n");
    }));

  test.each(["", "\x14{true} {} while\r"])("restores the terminal when a signal ends it, after %j", (busy) =>
    inFolder({}, async (_, folder) => {
      const { type, child, screen, ended } = inTerminal(["tui", "--keys", "--theme", "light"], folder);
      const settings = () => [
        screen.buffer.active.type,
        screen.modes.mouseTrackingMode,
        screen.modes.bracketedPasteMode,
      ];
      await type("", /12 digits/);
      await type("30S", /1: 0.5 /);
      expect(settings()).toEqual(["alternate", "vt200", true]);
      if (busy) await type(busy, /working/);
      child.kill("SIGTERM");
      expect(await ended).toMatchObject({ signal: 15 });
      await vi.waitFor(() => expect(settings()).toEqual(["normal", "none", false]));
    }),
  );
});
