// Which names a program uses, found without running it.
import { isListed, type Registry } from "../registry/registry";
import { type Block, type Instruction, isBlock } from "../values/block";
import type { Value } from "../values/value";

type Definitions = ReadonlyMap<string, Value>;
type Visitor = (instruction: Instruction, at: number, block: Block) => void;

/** Visits the instructions of a program in order, with those of its blocks and of the definitions that it names. */
function walk(block: Block, defined: Definitions, visit: Visitor, seen: Block[] = []): void {
  for (let at = 0; at < block.instructions.length; at++) {
    const instruction = block.instructions[at] as Instruction;
    visit(instruction, at, block);
    if (instruction.op === "push") {
      if (isBlock(instruction.value)) walk(instruction.value, defined, visit, seen);
    } else if (defined.size > 0 && "name" in instruction) {
      const definition = defined.get(instruction.name);
      if (isBlock(definition) && !seen.includes(definition) && seen.push(definition))
        walk(definition, defined, visit, seen);
    }
  }
}

/** Every name that a program may look up. A short list is quicker than a set, and in a long one a name may repeat. */
export function namesRead(program: Block, defined: Definitions): string[] {
  const names: string[] = [];
  walk(program, defined, (instruction) => {
    const reads = instruction.op === "load" || instruction.op === "word" || instruction.op === "call";
    if (reads && (names.length > 32 || !names.includes(instruction.name))) names.push(instruction.name);
  });
  return names;
}

/** The words of `{x y}` in `{x y} {…} f defun` and `{x y} {…} lambda`. */
function parametersAt({ instructions }: Block, at: number): readonly Instruction[] {
  const [names, body, ...later] = instructions.slice(at, at + 4);
  const defines = later.some((instruction) => instruction.op === "word" && /^(defun|lambda)$/i.test(instruction.name));
  return defines && names?.op === "push" && isBlock(names.value) && body?.op === "push" ? names.value.instructions : [];
}

/** The variables that a program reads before anything has set them. */
export function freeVariables(registry: Registry, program: Block, defined: Definitions): string[] {
  const [free, bound] = [new Set<string>(), new Set<string>()];
  walk(program, defined, (instruction, at, block) => {
    if (at === 0) for (const name of block.parameters) bound.add(name);
    for (const word of parametersAt(block, at)) if ("name" in word) bound.add(word.name);
    const { op } = instruction;
    if (op === "quote" || op === "store" || op === "local") bound.add(instruction.name);
    if (op !== "load" && op !== "word") return;
    const { name } = instruction;
    const entry = registry.find(name);
    const isBuiltIn = op === "load" ? entry?.operator.run && entry.most === 0 : entry;
    if (!isBuiltIn && isListed(name) && !defined.has(name) && !bound.has(name)) free.add(name);
  });
  return [...free];
}
