import { isBlock, textOf } from "@calc/core/kit";
import { lambdaOf } from "../callee";
import { type Command, command, defineKeys, type Invocation } from "../command";
import { NAMED_COMMAND, userKeyName, userKeys, wordMacro } from "../operators/user-keys";
import { act, applyWith } from "../shapes";

function conditional(key: Invocation): void {
  const ends: (() => void)[] = [];
  let failures = [key.forward("unless")];
  for (let closer = ""; closer !== "Z ]"; ) {
    closer = key.readCommands("Z :", "Z |", "Z ]");
    if (closer === "Z |") failures.push(key.forward("unless"));
    else {
      if (closer === "Z :") ends.push(key.forward("jump"));
      for (const land of failures) land();
      failures = [];
    }
  }
  for (const land of ends) land();
}

function closing(summary: string, opener: string): Command {
  return command(summary, (key) => key.fail(`\`${key.keys}\` has no \`${opener}\` before it`));
}

function looping(summary: string, closer: string, operator: string): Command {
  return command(summary, (key) => {
    key.readBlock(closer);
    if (operator === "keys:for") key.push(Math.sign(key.prefix ?? 0));
    key.apply(operator);
  });
}

/** Emits a call of a word, as many times as the prefix says. */
function callWord(key: Invocation, name: string): void {
  if (key.prefix === undefined) {
    key.emit({ op: "word", name });
    return;
  }
  applyWith(key, "keys:repeat", Math.abs(key.prefix), wordMacro(key.keys, name));
}

function replayLast(key: Invocation): void {
  if (key.prefix === 0)
    key.fail("A replay needs a count above 0", "To repeat until a condition holds, use Z { and Z /.");
  key.apply(key.prefix === undefined ? "play" : "recorded");
  if (key.prefix !== undefined) applyWith(key, "times", Math.abs(key.prefix));
}

const replay = command("Replays the last recording, as many times as the prefix says.", replayLast);

function readCommandName(key: Invocation, label: string, fallback: string): string {
  const name = key.readText(label).replace(/^calc(Func)?-/, "") || fallback;
  return name === "" || /\s/.test(name) ? key.fail(`\`${key.keys}\` needs a name of one word, not "${name}"`) : name;
}

function readUserKey(key: Invocation): { letter: string; fallback: string } {
  const letter = key.readKey("Define user key: z");
  return { letter, fallback: `user_${/^\w$/.test(letter) ? letter : letter.charCodeAt(0)}` };
}

function defineFormula(key: Invocation): void {
  const situation = key.situation();
  if (!situation?.depth) key.fail("`Z F` needs a formula on the stack, outside any Z loop or conditional");
  const { letter, fallback } = readUserKey(key);
  const commandName = readCommandName(key, "Command name", fallback);
  const functionName = readCommandName(key, "Function name", commandName);
  const lambda = lambdaOf(key, situation.peek());
  const held = /^(y|SPC)$/i.test(key.readKey("Leave it symbolic for non-constant arguments? (y or n)")) && functionName;
  for (const name of new Set([functionName, commandName])) applyWith(key, "keys:define-formula", lambda, name, held);
  if (letter !== "RET" && letter !== "SPC") applyWith(key, "keys:bind", letter, commandName);
}

function editUserKey(key: Invocation): void {
  const situation = key.situation();
  const letter = key.readKey("Edit user key: z");
  const name = situation && userKeys(situation).get(letter);
  const macro = name === undefined ? undefined : situation?.variable(name);
  if (name === undefined || !isBlock(macro)) key.fail(`\`z ${letter}\` is not a macro that was defined with Z K`);
  const text = key.readText(`Edit ${name}`, textOf(macro));
  applyWith(key, "keys:redefine", text, macro.source.syntax, name);
}

export const programmingKeys = defineKeys("Programming", {
  "C-x (": {
    summary: "Starts recording. With a prefix, replays the last recording and adds to it.",
    compile(key) {
      for (const step of key.prefix === undefined ? ["record"] : ["play", "recorded", "keys:extend"]) key.apply(step);
    },
    unrecorded: true,
  },
  "C-x )": {
    summary: "Stops recording. With a prefix of n, replays it so that it has run n times in all.",
    compile(key) {
      key.apply("stop");
      if (key.prefix === undefined || key.prefix < 2) return;
      key.apply("recorded");
      applyWith(key, "times", key.prefix - 1);
    },
    unrecorded: true,
  },
  "C-x e": replay,
  X: replay,
  "Z [": command("Runs the keys up to `Z :` or `Z ]` if the top value is true.", conditional),
  "Z :": closing("Starts the keys that run otherwise.", "Z ["),
  "Z |": closing("Tests another condition.", "Z ["),
  "Z ]": closing("Ends a conditional.", "Z ["),
  "Z <": looping("Repeats the keys up to `Z >` as many times as the top value says.", "Z >", "keys:repeat"),
  "Z >": closing("Ends a repeat loop.", "Z <"),
  "Z (": looping(
    "Counts from the second value to the top one; the keys up to `Z )` leave the step.",
    "Z )",
    "keys:for",
  ),
  "Z )": closing("Ends a counting loop.", "Z ("),
  "Z {": command("Repeats the keys up to `Z }` until `Z /` ends it, or as many times as the prefix says.", (key) => {
    if (key.prefix !== undefined) key.push(key.prefix);
    key.readBlock("Z }");
    key.apply(key.prefix === undefined ? "keys:loop" : "keys:repeat");
  }),
  "Z }": closing("Ends an endless loop.", "Z {"),
  "Z /": command("Leaves the loop if the top value is true.", (key) => {
    const land = key.forward("unless");
    key.leave();
    land();
  }),
  "Z `": act(
    "Saves the modes and the quick variables. With `C-u`, then resets the modes.",
    "keys:save-locals",
    (key) => [Math.sign(key.prefix ?? 0)],
  ),
  "Z '": act("Restores the saved modes and quick variables.", "keys:restore-locals"),
  "Z =": act("Writes a message with the top value.", "keys:report", (key) => [key.readText("Message")]),
  "Z #": command("Asks for a formula, even in a replay.", (key) => {
    const prompt = key.readText("Prompt") || "Algebraic";
    applyWith(key, "keys:query", /[:?]$/.test(prompt) ? `${prompt} ` : `${prompt}: `);
  }),
  "Z K": command("Names the last recording, and binds it to a `z` key.", (key) => {
    const { letter, fallback } = readUserKey(key);
    const name = readCommandName(key, "Command name", fallback);
    key.apply("recorded");
    applyWith(key, "keys:define", name);
    applyWith(key, "keys:bind", letter, name);
  }),
  "Z D": act("Binds a word or a function to a `z` key.", "keys:bind", (key) => [
    readUserKey(key).letter,
    readCommandName(key, "Command", ""),
  ]),
  "Z F": command("Defines a function by the top formula, and binds it to a `z` key.", defineFormula),
  "Z G": command("Pushes the formula of a `z` key.", (key) =>
    applyWith(key, "keys:definition", key.readKey("User key: z")),
  ),
  "Z E": command("Edits the macro of a `z` key.", editUserKey),
  "Z U": act("Unbinds a `z` key.", "keys:unstore", (key) => [userKeyName(key.readKey("Undefine user key: z"))]),
  "Z P": act("Saves the macro of a `z` key as a file.", "keys:save", (key) => [key.readKey("Save user key: z")]),
  z: command("Runs the user's key that follows.", (key) => {
    const { known } = key;
    const choices = () => [...(known ? userKeys(known) : [])].map(([letter, summary]) => ({ key: letter, summary }));
    callWord(key, userKeyName(key.input.take({ kind: "command", label: "z", choices }).name));
  }),
  x: command("Runs a word or a function by name.", (key) =>
    callWord(key, NAMED_COMMAND + readCommandName(key, "Command", "")),
  ),
});
