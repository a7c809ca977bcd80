// The worked examples, and the pages that use their files, show what the command really prints.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder } from "../run-command";

const root = new URL("../../../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const files = Object.fromEntries(
  readdirSync(new URL("examples/files/", root)).map((name) => [name, read(`examples/files/${name}`)]),
);

/** The commands are `calc …` and `echo '…' | calc …`, with single quotes only. */
async function outputOf(calc, command) {
  const [, stdin, line] = /^(?:echo '(.*?)' \| )?calc (.*)$/.exec(command);
  const args = [...line.matchAll(/'(.*?)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const { stdout, stderr } = await calc(args, { stdin });
  return stderr + stdout;
}

test.each(["examples/files/README.md", "docs/tables.md", "docs/documents.md", "docs/plots.md"])("%s", (page) =>
  inFolder(files, async (calc, folder) => {
    let text = read(page);
    const transcripts = [...text.matchAll(/^(`{3,})console\n([\s\S]*?)^\1$/gm)];
    expect(transcripts).not.toEqual([]);
    for (const [, , transcript] of transcripts) {
      let actual = "";
      for (const [, command] of transcript.matchAll(/^\$ (.*)$/gm))
        actual += `$ ${command}\n${await outputOf(calc, command)}`;
      text = text.replace(transcript, () => actual);
    }
    await expect(text).toMatchFileSnapshot(`../../../../${page}`);
    if (page.startsWith("examples/"))
      await expect(readFileSync(join(folder, "plot.svg"), "utf8")).toMatchFileSnapshot("../../../../docs/plot.svg");
  }),
);
