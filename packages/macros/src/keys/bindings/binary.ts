import { type Command, command, defineKeys } from "../command";
import { call, mappedOverTwo, prefix } from "../shapes";

/** The prefix is the distance. With `H` the distance is on the stack, and the prefix is the word size. */
function shifting(keys: string, operator: string): Record<string, Command> {
  return { [keys]: mappedOverTwo(call(operator, 1, prefix())), [`H ${keys}`]: call(operator, 2, prefix()) };
}

export const binaryKeys = defineKeys("Binary", {
  "b a": call("and", 2, prefix()),
  "b o": call("or", 2, prefix()),
  "b x": call("xor", 2, prefix()),
  "b d": call("diff", 2, prefix()),
  "b n": call("not", 1, prefix()),
  "b c": call("clip", 1, prefix()),
  ...shifting("b l", "lsh"),
  ...shifting("b r", "rsh"),
  ...shifting("b L", "ash"),
  ...shifting("b R", "rash"),
  ...shifting("b t", "rot"),
  "b w": command("Sets the word size; a negative one makes words signed.", (key) => {
    const size = key.prefix ?? key.readInteger("Word size");
    if (size !== undefined) key.setMode("word-size", size);
  }),
});
