import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createEngine } from "@calc/core";
import { expect, test } from "vitest";
import { SessionFile } from "../src/files/session-file";
import { inFolder } from "./run-command";

const SESSION = ["--session", "s.json"];
const engine = createEngine();
const stateOf = (program: string) => engine.run(engine.start(), program).state;

test("a session carries on, with the options applied and the start-up file run once", () =>
  inFolder({ ".calc/startup.calc": "10", "s.json": "" }, async (calc, folder) => {
    await calc([...SESSION, "1 +"]);
    expect((await calc([...SESSION, "-p", "3", "7 /"])).stdout).toBe("1.57\n");
    expect(readdirSync(folder).sort()).toEqual([".calc", "s.json"]);
  }));

test("a run that fails saves nothing", () =>
  inFolder({}, async (calc) => {
    await calc([...SESSION, "1"]);
    await calc([...SESSION, "-e", "2", "-e", "0 /"]);
    expect((await calc(SESSION)).stdout).toBe("1\n");
  }));

test("a run that was saved while paused is finished first", () => {
  const { state } = engine.run(engine.start(), "0 1 1000 i {i +} do", { pauseAfter: 50 });
  return inFolder({ "s.json": JSON.stringify(engine.save(state)) }, async (calc) => {
    expect((await calc([...SESSION, "2 *"])).stdout).toBe("1001000\n");
  });
});

test("a session that an editor has saved as UTF-16 loads", () => {
  const text = JSON.stringify(engine.save(stateOf('"é"')), null, 2).replaceAll("\n", "\r\n");
  return inFolder({ "s.json": Buffer.from(`\uFEFF${text}`, "utf16le") }, async (calc) => {
    expect((await calc(SESSION)).stdout).toBe("é\n");
  });
});

test.each(['{"stack": [1, ', "[]", "my notes"])("a file that holds %j is named and left alone", (content) =>
  inFolder({ "s.json": content }, async (calc, folder) => {
    expect(await calc([...SESSION, "1"])).toMatchObject({ status: 1, stderr: expect.stringContaining("load s.json") });
    expect(readFileSync(join(folder, "s.json"), "utf8")).toBe(content);
  }),
);

test("a session that cannot be written is an error, and the result is still printed", () =>
  inFolder({}, async (calc) => {
    const stderr = expect.stringMatching(/cannot write none\/s.json: no such file/);
    expect(await calc(["--session", "none/s.json", "7"])).toEqual({ status: 1, stdout: "7\n", stderr });
  }));

test("of two programs on one file, neither loses its work", () =>
  inFolder({}, async (_, folder) => {
    const open = (name = "s.json") => new SessionFile(engine, name, folder);
    const [first, second] = [open(), open()];
    first.save(stateOf("1"));
    first.save(stateOf("2"));
    expect(() => second.save(stateOf("3"))).toThrow(/another program has changed s.json/);
    expect(readdirSync(folder).map((name) => engine.show(open(name).load()))).toEqual([["2"], ["3"]]);
  }));

test("a lock that a killed process left does not block", () =>
  inFolder({}, async (calc, folder) => {
    writeFileSync(join(folder, "s.json"), "");
    mkdirSync(join(folder, "s.json.lock"));
    utimesSync(join(folder, "s.json.lock"), 0, 0);
    expect((await calc([...SESSION, "1"])).status).toBe(0);
    expect(readdirSync(folder)).toEqual(["s.json"]);
  }));
