import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { calc } from "./run-command";

const scriptFor = async (shell: string) => (await calc(["completion", shell])).stdout;
const isMissing = (shell: string) => spawnSync(shell, ["--version"]).error !== undefined;
const linesFrom = (shell: string, program: string) =>
  spawnSync(shell, ["-c", program], { encoding: "utf8" }).stdout.trim().split("\n");

/** How each shell is asked what it would offer. A function stands in for the command, which the script calls. */
const OFFERS: Record<string, (script: string, words: string[]) => string[]> = {
  bash: (script, words) =>
    linesFrom(
      "bash",
      `calc() { echo hypot; }\n${script}\nCOMP_WORDS=(calc ${words.join(" ")}); COMP_CWORD=${words.length}
      _calc calc "\${COMP_WORDS[COMP_CWORD]}" "\${COMP_WORDS[COMP_CWORD-1]}"; printf '%s\\n' "\${COMPREPLY[@]}"`,
    ),
  fish: (script, words) =>
    linesFrom("fish", `function calc; echo hypot; end\n${script}\ncomplete -C 'calc ${words.join(" ")}'`).map(
      (line) => line.split("\t")[0],
    ),
};

describe.each(Object.keys(OFFERS))("%s", (shell) => {
  test.skipIf(isMissing(shell)).each([
    ["compl", "completion"],
    ["--prec", "--precision"],
    ["--format en", "eng"],
    ["tui --the", "--theme"],
    ["macro impo", "import"],
    ["completion zs", "zsh"],
    ["3 4 hyp", "hypot"],
  ])("completes %j as %s", async (typed, offer) => {
    expect(OFFERS[shell](await scriptFor(shell), typed.split(" "))).toEqual([offer]);
  });
});

test.skipIf(isMissing("zsh"))("zsh accepts its script", async () => {
  const program = `compdef() { echo $@ }\n${await scriptFor("zsh")}`;
  expect(linesFrom("zsh", program)).toEqual(["_calc calc"]);
});

test("the scripts get the words from the command", async () => {
  const { stdout } = await calc(["completion", "words"], { files: { ".calc/macros/vat.macro": "" } });
  expect(stdout.split("\n")).toEqual(expect.arrayContaining(["hypot", "vat"]));
});

test("another shell is bad usage", async () => {
  expect(await calc(["completion", "csh"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bash, zsh, fish"),
  });
});
