import { type Command, command, defineKeys } from "../command";
import { act, applyWith, toggle } from "../shapes";
import { entryKeys } from "./entry";
import { stackKeys } from "./stack";

function whole(summary: string, once: boolean, keeps: boolean): Command {
  return act(summary, "selection:whole", () => [once, keeps]);
}

function lawful(summary: string, name: string): Command {
  return act(summary, `selection:${name}`, (key) => [
    name === "distribute" || name === "merge" ? Math.abs(key.prefix ?? 1) : 1,
  ]);
}

function bothSides(summary: string, operator: string): Command {
  return command(summary, (key) => {
    key.pushFormula(key.readText("Both sides by") || key.fail(`\`${key.keys}\` needs a formula`));
    applyWith(key, "selection:both-sides", operator, key.prefix === undefined);
  });
}

/** Every command works on selected parts, so these only borrow the code of their plain namesakes. */
function like(summary: string, plain: Command | undefined): Command {
  return command(summary, (key) => plain?.compile(key));
}

export const selectionKeys = defineKeys("Selections", {
  ...Object.fromEntries(
    Array.from("123456789", (digit) => [
      `j ${digit}`,
      act(`Selects part ${digit} of what is selected; a prefix names any part.`, "selection:part", (key) => [
        key.prefix ?? Number(digit),
      ]),
    ]),
  ),
  "j s": whole("Selects all of the top value.", false, false),
  "j S": whole("Selects all of the top value, unless it has a selection.", false, true),
  "j a": whole("Keeps the selection, or selects all of the top value.", false, true),
  "j o": whole("Selects all of the top value for one command.", true, false),
  "j O": whole("Selects all of the top value for one command, unless it has a selection.", true, true),
  "j m": act("Selects the part around the selected one.", "selection:more", (key) => [key.prefix ?? 1]),
  "j l": act("Ends the selection of the top value.", "selection:end", () => [1]),
  "j n": act("Selects the next part on the same level.", "selection:next", (key) => [key.prefix ?? 1]),
  "j p": act("Selects the previous part on the same level.", "selection:next", (key) => [0 - (key.prefix ?? 1)]),
  "j u": act("Ends the selection of the top value, or of the level of the prefix.", "selection:end", (key) => [
    key.prefix ?? 1,
  ]),
  "j c": act("Ends all selections.", "selection:clear"),
  "j b": toggle("Whether sums and products are selected as they nest.", "break-selections"),
  "j d": toggle("Whether the selected part is highlighted, or the rest.", "show-selections"),
  "j e": toggle("Whether commands work on selected parts.", "use-selections"),

  "j RET": like("Copies the selected part.", stackKeys.commands.RET),
  "j DEL": like("Deletes the selected part.", stackKeys.commands.DEL),
  "j `": like("Edits the selected part.", entryKeys.commands["`"]),
  "j '": command("Replaces the selected part by a formula, in which `$` is that part.", (key) => {
    const text = key.readText("Replace selection with") || key.fail("`j '` needs a formula");
    key.takes(1);
    if (!text.includes("$")) key.apply("drop");
    applyWith(key, "calc:enter", text);
  }),
  "j v": command("Simplifies the selected part; a prefix of 2 or 3 goes further.", (key) => {
    key.takes(1);
    applyWith(key, "algebra:reduce", key.prefix ?? 0);
  }),
  'j "': command("Expands the functions in the selected part into their definitions.", (key) => {
    key.takes(1);
    key.push(key.prefix ?? 0);
    key.apply("unfold", 2);
  }),

  "j L": act("Moves the selected term to the left.", "selection:move", (key) => [key.prefix ?? 1, -1]),
  "j R": act("Moves the selected term to the right.", "selection:move", (key) => [key.prefix ?? 1, 1]),
  "j C": act("Exchanges the operands of the selected sum, product or relation.", "selection:commute"),
  "j D": lawful("Distributes the selected part over the formula around it.", "distribute"),
  "j M": lawful("Merges the selected term with its neighbour.", "merge"),
  "j N": lawful("Negates the selected part, keeping the formula's value.", "negate"),
  "j &": lawful("Inverts the selected part, keeping the formula's value.", "invert"),
  "j U": act("Replaces the selected call by its argument.", "selection:unpack"),
  "j E": act("Moves the selected term to the other side of its equation.", "selection:jump"),
  "j I": act("Solves the equation for the selected part.", "selection:isolate", () => [false]),
  "H j I": act("Solves the equation for the selected part, with all solutions.", "selection:isolate", () => [true]),
  "j +": bothSides("Adds a formula to both sides.", "add"),
  "j -": bothSides("Subtracts a formula from both sides.", "sub"),
  "j *": bothSides("Multiplies both sides of a relation or a quotient by a formula.", "mul"),
  "j /": bothSides("Divides both sides of a relation or a quotient by a formula.", "div"),
});
