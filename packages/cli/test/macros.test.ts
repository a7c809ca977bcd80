import { readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { calc, inFolder } from "./run-command";

const VAT = "calc-macro: 1\ndescription: Adds VAT\n\n1.2 *\n";
const files = { ".calc/macros/vat.macro": VAT };

test.each([
  [["10 vat"], "12\n"],
  [["-a", "vat(10) + 1"], "13\n"],
  [["keys", "10 x vat RET ' vat($) RET"], "14.4\n"],
  [
    ["macro", "play", "vat", "--times", "2", "--trace", "10"],
    "1.2              10 1.2\n*                12\n1.2              12 1.2\n*                14.4\n14.4\n",
  ],
  [["macro", "list"], "vat  takes 1, leaves 1  Adds VAT\n"],
  [["macro", "show", "vat"], VAT],
  [["macro", "show", "vat", "--as", "keys"], "1.2 *\n"],
  [["--use", "percent", "80 20 add-tax"], "96\n"],
])("calc %j", async (args, stdout) => expect(await calc(args, { files })).toEqual({ status: 0, stdout, stderr: "" }));

test.each([
  [["macro"], 2, "needs one of"],
  [["macro", "show"], 2, "needs the name"],
  [["macro", "remove", "vat", "more"], 2, '"more"'],
  [["macro", "remove", "../startup"], 1, "cannot be the name"],
  [["macro", "record", "a/b"], 1, "cannot be the name"],
  [["macro", "record", "macro"], 1, "cannot be the name"],
  [["macro", "record", "vat"], 1, "--force"],
  [["macro", "record", "empty"], 1, "nothing was recorded"],
  [["vat"], 1, "vat.macro:4:5"],
  [["--use", "nope", "1"], 1, "bmi, geometry"],
])("calc %j is refused", async (args, status, message) => {
  expect(await calc(args, { files })).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("keys that were recorded give the same answer under other modes", () =>
  inFolder({}, async (run) => {
    await run(["macro", "record", "third", "--keys", "90"], { stdin: "S\n3 /\n" });
    expect((await run(["-p", "40", "--fractions", "30 third 1 3 /"])).stdout).toBe("0.166666666667\n1/3\n");
  }));

test("a recording that fails replaces nothing, and --force replaces", () =>
  inFolder(files, async (run) => {
    expect((await run(["macro", "record", "vat", "--force", "1"], { stdin: "2 *\n+\n" })).status).toBe(1);
    expect((await run(["10 vat"])).stdout).toBe("12\n");
    await run(["macro", "record", "vat", "--force", "1"], { stdin: "2 *\n" });
    expect((await run(["10 vat"])).stdout).toBe("20\n");
  }));

test("a broken file is reported with its line, and the others work", () =>
  inFolder({ ...files, ".calc/macros/bad.macro": "calc-macro: 1\n\n1 +\n{\n" }, async (run) => {
    const { stdout, stderr } = await run(["macro", "list"]);
    expect([stdout, stderr]).toEqual([expect.stringContaining("vat"), expect.stringContaining("bad.macro:4:1")]);
    expect((await run(["10 vat"])).stdout).toBe("12\n");
  }));

test("Z P saves a key for later runs, and remove takes it away", () =>
  inFolder({}, async (run, folder) => {
    await run(["keys", "1 RET C-x ( 2 * C-x ) Z K d twice RET Z P d ' a - b RET Z F m RET RET RET n Z P m"]);
    expect((await run(["keys", "21 z d 2 z m"])).stdout).toBe("40\n");
    await run(["macro", "remove", "twice"]);
    expect(readdirSync(join(folder, ".calc/macros"))).toEqual(["user_m.macro"]);
  }));

test.skipIf(process.platform === "win32")("an edit is kept only if it can be read", () =>
  inFolder({ ...files, good: VAT.replace("1.2", "1.5"), bad: VAT.replace("1.2", "{") }, async (run) => {
    const edit = (file: string) =>
      run(["macro", "edit", "vat"], { env: { EDITOR: `cp ${file}`, PATH: process.env.PATH ?? "" } });
    expect((await edit("good")).status).toBe(0);
    const [, draft = ""] = /edited text is in (.*)/.exec((await edit("bad")).stderr) ?? [];
    expect(readFileSync(draft, "utf8")).toContain("{");
    rmSync(dirname(draft), { recursive: true });
    expect((await run(["10 vat"])).stdout).toBe("15\n");
  }),
);

test("a macro file is used where it lies, or imported", () =>
  inFolder({ "down/vat (1).macro": VAT, "bad.macro": "calc-macro: 1\n\n{1" }, async (run) => {
    expect((await run(["--use", "down/vat (1).macro", "10 vat"])).stdout).toBe("12\n");
    expect((await run(["macro", "import", "bad.macro"])).stderr).toContain("bad.macro:3:1");
    expect((await run(["macro", "import", "down/vat (1).macro"])).status).toBe(0);
    expect((await run(["macro", "import", "down/vat (1).macro"])).stderr).toContain("--force");
    expect((await run(["macro", "list"])).stdout).toBe("vat  takes 1, leaves 1  Adds VAT\n");
  }));

test("a wrong mode is reported with its file and line", async () => {
  const bad = { ".calc/macros/bad.macro": "calc-macro: 1\nmodes: precision=x\n\n1\n" };
  expect((await calc(["macro", "list"], { files: bad })).stderr).toMatch(/bad.macro:2:1: .*precision/);
});

test("a recording that cannot be saved is shown", async () => {
  const { status, stderr } = await calc(["macro", "record", "twice", "1"], { files: { ".calc": "" }, stdin: "2 *" });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/cannot change .*macros[\s\S]*calc-macro: 1[\s\S]*2 \*\n$/),
  ]);
});

test.skipIf(process.platform === "win32")("an edit does not overwrite what was saved meanwhile", () =>
  inFolder({ ...files, mine: VAT.replace("1.2", "1.5"), theirs: VAT.replace("1.2", "2") }, async (run) => {
    const env = { EDITOR: "cp theirs .calc/macros/vat.macro; cp mine", PATH: process.env.PATH ?? "" };
    const [, draft = ""] = /edited text is in (.*)/.exec((await run(["macro", "edit", "vat"], { env })).stderr) ?? [];
    expect(readFileSync(draft, "utf8")).toContain("1.5");
    rmSync(dirname(draft), { recursive: true });
    expect((await run(["10 vat"])).stdout).toBe("20\n");
  }),
);
