import type { Block, Limits, Source } from "@calc/core/kit";
import { Emitter } from "@calc/core/scaled";
import { BRANCHES, COMMANDS, REGISTER_COMMANDS } from "./commands";
import { registerName } from "./registers";
import { syntaxError, type Token, Tokens } from "./tokens";

export interface DcOptions {
  /** Whether a space after a command starts the name of a register, which may be long: `-x`. */
  readonly extendedRegisters?: boolean;
  /** Whether a digit that is too high for the input base counts as the highest one: `-c`. */
  readonly clamp?: boolean;
}

function branch(code: Emitter, token: Token & { kind: "branch" }): void {
  const run = (register: string): void => {
    code.variable(registerName(register), token);
    code.operator("dc:branch", token);
  };
  code.operation(BRANCHES[token.name] as string, token);
  let land = code.forward("unless", token);
  run(token.register);
  if (token.otherwise !== undefined) {
    const done = code.forward("jump", token);
    land();
    run(token.otherwise);
    land = done;
  }
  land();
}

function command(code: Emitter, token: Token & { kind: "command" }, options: DcOptions): void {
  const known = COMMANDS[token.name];
  if (known) known(code, token);
  else if (token.name === "gx") code.push(options.extendedRegisters ? 1 : 0, token);
  else throw syntaxError(`${JSON.stringify(token.name)} is not a command of dc`, token.start, token.end);
}

export function compile(source: Source, limits: Limits, options: DcOptions): Block {
  const { clamp = false, extendedRegisters = false } = options;
  const code = new Emitter(source, { clamp, largestInputBase: 16, smallestOutputBase: 0, largestScale: limits.digits });
  const tokens = new Tokens(source.text, extendedRegisters);
  for (let token = tokens.next(); token; token = tokens.next()) {
    switch (token.kind) {
      case "number":
        code.numeral(token.text, token);
        if (token.negative) code.operation("negate", token);
        break;
      case "string":
        code.push(token.text, token);
        break;
      case "register":
        REGISTER_COMMANDS[token.name]?.(code, token, token.register);
        break;
      case "branch":
        branch(code, token);
        break;
      case "command":
        command(code, token, options);
        break;
    }
  }
  return code.finish();
}
