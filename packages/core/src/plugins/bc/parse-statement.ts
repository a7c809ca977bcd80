// Statements and definitions, by recursive descent.
import type { Span } from "@calc/core/kit";
import { ExpressionParser } from "./parse-expression";
import { syntaxError, type Token, type Tokens } from "./tokens";
import type { Choice, Definition, Expression, Local, Statement } from "./tree";

const SEPARATORS = [";", "\n"];
const STATEMENT_ENDS = [...SEPARATORS, "}", "else", "end"];

/** Unwinds the parser: `quit` takes effect where it is read, even inside a statement that never runs. */
class Quit {
  constructor(readonly span: Span) {}
}

export class StatementParser {
  /** Whether the text ended in `quit`. */
  hasQuit = false;
  /** Whether a line of the program has ended. */
  hasEndedLine = false;
  /** Whether an `if` has met the end of the text while looking for its `else`. */
  mayTakeElse = false;
  private readonly expressions: ExpressionParser;
  private loops = 0;
  private definition: { readonly name: string; readonly isVoid: boolean } | undefined;

  constructor(
    private readonly tokens: Tokens,
    nesting: number,
  ) {
    this.expressions = new ExpressionParser(tokens, nesting);
  }

  /** The next statement or definition on this line of the program, or nothing at the line's end. */
  next(): Statement | undefined {
    while (!this.hasQuit && this.tokens.accept(";"));
    this.hasEndedLine = !this.hasQuit && this.tokens.accept("\n") !== undefined;
    if (this.hasQuit || this.hasEndedLine || this.tokens.peek().kind === "end") return undefined;
    try {
      if (this.tokens.peek().kind === "define") return this.define();
      const statement = this.statement();
      this.expectEnd("end");
      return statement;
    } catch (thrown) {
      if (!(thrown instanceof Quit)) throw thrown;
      this.hasQuit = true;
      return { kind: "halt", start: thrown.span.start, end: thrown.span.end };
    }
  }

  private from({ start }: Span): Span {
    return { start, end: this.tokens.end };
  }

  private expectEnd(closer: string): void {
    const { kind } = this.tokens.peek();
    if (kind !== closer && !SEPARATORS.includes(kind)) throw this.tokens.unexpected('an operator, ";" or a new line');
  }

  private statement(): Statement {
    const token = this.tokens.peek();
    const { kind, start, end } = token;
    switch (kind) {
      case "{":
        this.tokens.next();
        return { kind: "block", body: this.expressions.nested(() => this.block()), ...this.from(token) };
      case "if":
        return this.choice();
      case "while":
      case "for":
        return this.loop();
      case "break":
      case "continue":
        if (this.loops === 0) throw syntaxError(`"${kind}" must be inside a loop`, token);
        this.tokens.next();
        return { kind, start, end };
      case "halt":
      case "limits":
        this.tokens.next();
        return { kind, start, end };
      case "quit":
        throw new Quit(this.tokens.next());
      case "return":
        return this.return();
      case "print":
      case "stream":
        this.tokens.next();
        return { kind, values: this.list(() => this.expressions.expression()), ...this.from(token) };
      case "string":
        this.tokens.next();
        return { kind: "stream", values: [{ kind, text: token.text.slice(1, -1), start, end }], start, end };
      default:
        return { kind: "expression", value: this.expressions.expression(), ...this.from(token) };
    }
  }

  private list<T>(parse: () => T): T[] {
    const items = [parse()];
    while (this.tokens.accept(",")) items.push(parse());
    return items;
  }

  /** The statements up to a closing brace. */
  private block(): Statement[] {
    const body: Statement[] = [];
    while (!this.tokens.accept("}")) {
      if (this.tokens.peek().kind === "end") throw this.tokens.unexpected('"}"');
      if (this.tokens.accept(";") || this.tokens.accept("\n")) continue;
      body.push(this.statement());
      this.expectEnd("}");
    }
    return body;
  }

  private body(): Statement {
    this.tokens.skipNewlines();
    const { kind, start } = this.tokens.peek();
    if (kind === ";" || kind === "}") return { kind: "block", body: [], start, end: start };
    // A block counts its own level.
    return kind === "{" ? this.statement() : this.expressions.nested(() => this.statement());
  }

  private condition(): Expression {
    this.tokens.expect("(");
    const condition = this.expressions.condition();
    this.tokens.expect(")");
    return condition;
  }

  private choice(): Choice {
    const first = this.tokens.next();
    const branches: Choice["branches"][number][] = [];
    do {
      branches.push({ condition: this.condition(), body: this.body() });
      if (!this.acceptElse()) return { kind: "if", branches, otherwise: undefined, ...this.from(first) };
    } while (this.tokens.accept("if"));
    return { kind: "if", branches, otherwise: this.body(), ...this.from(first) };
  }

  /** An `else` may stand after any number of separators. */
  private acceptElse(): boolean {
    const ahead = this.tokens.lookAhead();
    try {
      while (SEPARATORS.includes(ahead.peek().kind)) ahead.next();
    } catch {
      // The fault is reported when the parser itself gets there.
      return false;
    }
    this.mayTakeElse ||= ahead.peek().kind === "end";
    if (ahead.peek().kind !== "else") return false;
    while (this.tokens.next().kind !== "else");
    return true;
  }

  private loop(): Statement {
    const token = this.tokens.next();
    const header =
      token.kind === "for" ? this.forHeader() : { first: undefined, condition: this.condition(), step: undefined };
    this.loops++;
    const body = this.body();
    this.loops--;
    return { kind: "loop", ...header, body, ...this.from(token) };
  }

  private forHeader(): Record<"first" | "condition" | "step", Expression | undefined> {
    const part = (closer: string, parse: () => Expression): Expression | undefined => {
      const result = this.tokens.peek().kind === closer ? undefined : parse();
      const token = this.tokens.expect(closer);
      if (!result) this.tokens.extension('an empty part in a "for"', token);
      return result;
    };
    this.tokens.expect("(");
    return {
      first: part(";", () => this.expressions.expression()),
      condition: part(";", () => this.expressions.condition()),
      step: part(")", () => this.expressions.expression()),
    };
  }

  private return(): Statement {
    const token = this.tokens.next();
    if (!this.definition) throw syntaxError('"return" must be inside a function', token);
    const ahead = this.tokens.lookAhead();
    const hasEmptyBrackets = ahead.accept("(") && ahead.accept(")");
    if (hasEmptyBrackets) while (this.tokens.next().kind !== ")");
    if (hasEmptyBrackets || STATEMENT_ENDS.includes(this.tokens.peek().kind)) {
      return { kind: "return", value: undefined, ...this.from(token) };
    }
    const value = this.expressions.expression();
    if (this.definition.isVoid)
      throw syntaxError(`The void function ${this.definition.name}() cannot return a value`, value);
    if (value.kind !== "group") this.tokens.extension('"return" without brackets', token);
    return { kind: "return", value, ...this.from(token) };
  }

  private define(): Definition {
    const first = this.tokens.next();
    const word = this.name("the name of a function");
    const isVoid = word.text === "void" && this.tokens.peek().kind !== "(";
    const name = (isVoid ? this.name("the name of a function") : word).text;
    const seen = new Set<string>();
    this.tokens.expect("(");
    const parameters = this.tokens.peek().kind === ")" ? [] : this.list(() => this.local(seen, true));
    this.tokens.expect(")", '"," or ")"');
    if (this.tokens.peek().kind === "\n") this.tokens.extension("a function's brace on a new line", this.tokens.peek());
    this.tokens.skipNewlines();
    this.tokens.expect("{");
    const autos = this.autos(seen);
    this.definition = { name, isVoid };
    const body = this.block();
    this.definition = undefined;
    return { kind: "define", name, isVoid, parameters, autos, body, ...this.from(first) };
  }

  private name(wanted: string): Token {
    return this.tokens.expect("name", wanted);
  }

  private autos(seen: Set<string>): Local[] {
    this.tokens.skipNewlines();
    if (!this.tokens.accept("auto")) return [];
    const autos = this.list(() => this.local(seen, false));
    this.expectEnd("}");
    return autos;
  }

  private local(seen: Set<string>, isParameter: boolean): Local {
    const star = isParameter ? this.tokens.accept("*") : undefined;
    if (star) this.tokens.extension("references to arrays", star);
    const token = this.name("a name");
    const isArray = star
      ? this.tokens.expect("[", '"[]", since only an array can be a reference')
      : this.tokens.accept("[");
    if (isArray) this.tokens.expect("]");
    const written = isArray ? `${token.text}[]` : token.text;
    if (seen.has(written)) throw syntaxError(`This function already has ${written}`, token);
    seen.add(written);
    return { name: token.text, shape: star ? "reference" : isArray ? "array" : "scalar" };
  }
}
