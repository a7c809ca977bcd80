import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const packages = fileURLToPath(new URL("../packages/", import.meta.url));
const subpaths = ["entries", "plugins"]
  .flatMap((folder) => readdirSync(`${packages}core/src/${folder}`))
  .map((name) => name.replace(".ts", ""));
const ENTRY_POINTS = [
  ["@calc/core", "core/dist/index"],
  ...subpaths.sort().map((subpath) => [`@calc/core/${subpath}`, `core/dist/${subpath}`]),
  ["@calc/macros", "macros/dist/index"],
  ["@calc/repl", "repl/dist/index"],
  ["@calc/repl/tui", "repl/dist/tui"],
].map(([name, file]) => [name, `${packages}${file}.d.ts`]);

/** Every export of the built packages with its declaration, without comments. */
function report() {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  };
  const program = ts.createProgram(
    ENTRY_POINTS.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const declare = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join("\n")
      .replace(/^declare |\$\d+\b/g, "");
  return ENTRY_POINTS.map(([name, file]) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return `## ${name}\n\n\`\`\`ts\n${symbols
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(declare)
      .join("\n")}\n\`\`\`\n`;
  }).join("\n");
}

test("the public API is as reported (after a deliberate addition, `npm test -- -u` writes the report again)", () =>
  expect(
    `# The public API\n\nGenerated from the built packages. Nothing here may be removed or changed.\n\n${report()}`,
  ).toMatchFileSnapshot("../API.md"));
