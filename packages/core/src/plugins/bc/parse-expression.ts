// Expressions, by precedence climbing.
import { CalcError, type Span } from "@calc/core/kit";
import { syntaxError, type Token, type Tokens } from "./tokens";
import { type Argument, type Assignment, type Expression, type Global, isPlace, type Link, RELATIONS } from "./tree";

/** From the loosest to the tightest. Assignment stands between the relations and the shifts. */
const LEVELS: readonly (readonly string[])[] = [
  ["||"],
  ["&&"],
  RELATIONS,
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["^"],
  ["@"],
];
const ABOVE_ASSIGNMENT = 3;
const RIGHT_TO_LEFT = ["^", "@"];
const ASSIGNMENTS = ["=", "+=", "-=", "*=", "/=", "%=", "^=", "@=", "<<=", ">>="];
const GLOBALS: readonly string[] = ["scale", "ibase", "obase", "seed", "last"];

/** The built-in functions, each with its arguments: a `value`, an `array`, or `either`. */
const BUILTINS: Readonly<Record<string, readonly string[]>> = {
  sqrt: ["value"],
  scale: ["value"],
  abs: ["value"],
  irand: ["value"],
  is_number: ["either"],
  is_string: ["either"],
  length: ["either"],
  asciify: ["either"],
  modexp: ["value", "value", "value"],
  divmod: ["value", "value", "array"],
  read: [],
  rand: [],
  maxibase: [],
  maxobase: [],
  maxscale: [],
  maxrand: [],
  line_length: [],
  global_stacks: [],
  leading_zero: [],
};

export class ExpressionParser {
  private depth = 0;
  /** How many more relations POSIX allows here. */
  private relationsAllowed = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly nesting: number,
  ) {}

  /** Counts a level of nesting while `parse` runs. */
  nested<T>(parse: () => T): T {
    this.descend();
    const result = parse();
    this.depth--;
    return result;
  }

  expression(): Expression {
    return this.binary(0);
  }

  condition(): Expression {
    this.relationsAllowed = 1;
    const condition = this.expression();
    this.relationsAllowed = 0;
    return condition;
  }

  private descend(): void {
    if (++this.depth <= this.nesting) return;
    const { start, end } = this.tokens.peek();
    const message = `The program nests deeper than the nesting limit of ${this.nesting}`;
    throw new CalcError("limit-nesting", message, { span: { start, end } });
  }

  private from({ start }: Span): Span {
    return { start, end: this.tokens.end };
  }

  private binary(loosest: number, first = this.unary()): Expression {
    const links: Link[] = [];
    for (;;) {
      const { kind: sign, start, end } = this.tokens.peek();
      const level = LEVELS.findIndex((signs) => signs.includes(sign));
      if (level < loosest) return links.length === 0 ? first : { kind: "chain", first, links, ...this.from(first) };
      if (RELATIONS.includes(sign) && this.relationsAllowed-- <= 0) {
        this.tokens.extension("a comparison other than as a whole condition", { start, end });
      }
      this.tokens.next();
      this.descend();
      links.push({ sign, operand: this.binary(RIGHT_TO_LEFT.includes(sign) ? level : level + 1), start, end });
      this.depth--;
    }
  }

  private unary(): Expression {
    const token = this.tokens.peek();
    const { kind } = token;
    this.descend();
    let result: Expression;
    if (kind === "-" || kind === "!") {
      this.tokens.next();
      result = { kind, operand: this.unary(), ...this.from(token) };
    } else if (kind === "++" || kind === "--") {
      result = this.truncation(this.increment(this.tokens.next(), this.operand(this.primary()), false));
    } else result = this.postfix(this.operand(this.primary()));
    this.depth--;
    return result;
  }

  private operand(argument: Argument): Expression {
    if (argument.kind !== "array") return argument;
    throw syntaxError("A whole array can only be an argument", argument, `Give an index, as in ${argument.name}[0].`);
  }

  private postfix(operand: Expression): Expression {
    const { kind } = this.tokens.peek();
    if (kind === "++" || kind === "--") return this.truncation(this.increment(this.tokens.next(), operand, true));
    if (!ASSIGNMENTS.includes(kind)) return this.truncation(operand);
    const sign = this.tokens.next();
    const place = this.place(operand, sign);
    const value = this.binary(ABOVE_ASSIGNMENT);
    const { start, end } = sign;
    return {
      kind: "assign",
      place,
      sign: kind.slice(0, -1) || undefined,
      value,
      yieldsOld: false,
      silent: true,
      start,
      end,
    };
  }

  private truncation(operand: Expression): Expression {
    if (this.tokens.peek().kind !== "$") return operand;
    while (this.tokens.accept("$"));
    return { kind: "$", operand, ...this.from(operand) };
  }

  private place(operand: Expression, sign: Token): Assignment["place"] {
    if (isPlace(operand)) return operand;
    throw syntaxError(`"${sign.text}" needs a variable or an array element`, sign);
  }

  private increment(sign: Token, operand: Expression, yieldsOld: boolean): Expression {
    const { start, end } = sign;
    const value = { kind: "number", text: "1", start, end } as const;
    return {
      kind: "assign",
      place: this.place(operand, sign),
      sign: sign.text[0],
      value,
      yieldsOld,
      silent: false,
      start,
      end,
    };
  }

  private primary(): Argument {
    const token = this.tokens.peek();
    const { kind, text, start, end } = token;
    const shapes = Object.hasOwn(BUILTINS, kind) ? BUILTINS[kind] : undefined;
    if (!shapes && !GLOBALS.includes(kind) && !["number", "string", "name", "(", "."].includes(kind)) {
      throw this.tokens.unexpected("a value");
    }
    this.tokens.next();
    if (kind === "number") return { kind, text, start, end };
    if (kind === "string") {
      this.tokens.extension("strings as values", token);
      return { kind, text: text.slice(1, -1), start, end };
    }
    if (kind === "name") return this.named(token);
    if (kind === "(") {
      const operand = this.expression();
      this.tokens.expect(")");
      return { kind: "group", operand, ...this.from(token) };
    }
    if (shapes && (kind !== "scale" || this.tokens.peek().kind === "(")) return this.builtin(token, shapes);
    return { kind: "global", name: kind === "." ? "last" : (kind as Global), start, end };
  }

  private named(token: Token): Argument {
    const name = token.text;
    if (this.tokens.peek().kind === "(") return { kind: "call", name, values: this.arguments(), ...this.from(token) };
    if (!this.tokens.accept("[")) return { kind: "variable", name, ...this.from(token) };
    if (this.tokens.accept("]")) return { kind: "array", name, ...this.from(token) };
    this.tokens.skipNewlines();
    const index = this.expression();
    this.tokens.skipNewlines();
    this.tokens.expect("]");
    return { kind: "element", name, index, ...this.from(token) };
  }

  private builtin(token: Token, shapes: readonly string[]): Expression {
    const name = token.text;
    const values = this.arguments();
    const fits = (value: Argument, index: number): boolean =>
      shapes[index] !== (value.kind === "array" ? "value" : "array");
    if (values.length !== shapes.length || !values.every(fits)) {
      const usage = shapes.map((shape) => (shape === "array" ? "array[]" : "value")).join(", ");
      throw syntaxError(`Expected ${name}(${usage})`, this.from(token));
    }
    return { kind: "builtin", name, values, ...this.from(token) };
  }

  private arguments(): Argument[] {
    const values: Argument[] = [];
    this.tokens.expect("(");
    if (this.tokens.accept(")")) return values;
    do values.push(this.argument());
    while (this.tokens.accept(","));
    this.tokens.expect(")", '"," or ")"');
    return values;
  }

  private argument(): Argument {
    if (this.tokens.peek().kind !== "name") return this.expression();
    this.descend();
    const first = this.primary();
    const result = first.kind === "array" ? first : this.binary(0, this.postfix(first));
    this.depth--;
    return result;
  }
}
