import type { Span } from "../../errors/calc-error";
import { limitError } from "../../errors/limit";
import type { Reader } from "../../registry/plugin";
import { syntaxError } from "../errors";
import { ambiguousComma, Cursor } from "./cursor";
import { BINARY, CHOICE, COMPARISON, MEASURE, NOT, POSTFIX, PREFIX, PRODUCT, UNARY } from "./grammar";
import type { InfixToken } from "./lexer";
import { constant, type InfixNode, isAmount, operation } from "./tree";

/** Pratt's method: an operand takes the signs after it for as long as they bind tighter than the one before it. */
class Parser extends Cursor {
  private depth = 0;
  /** Whether the innermost bracket is a square one, where a space can start the next item. */
  private inVector = false;

  statements(): InfixNode[] {
    const nodes: InfixNode[] = [];
    while (this.at < this.tokens.length) {
      if (this.accept(";") || this.accept("\n")) continue;
      nodes.push(this.statement());
      if (this.at < this.tokens.length && !this.sees(";") && !this.sees("\n")) throw this.unexpected("an operator");
    }
    return nodes;
  }

  /** How many tokens `(a, b)` takes up `ahead` from here, or 0 if they are something else. */
  private parameterList(ahead: number): number {
    if (!this.sees("(", ahead)) return 0;
    let length = 1;
    while (this.tokens[this.at + ahead + length]?.kind === "word")
      length += this.sees(",", ahead + length + 1) ? 2 : this.sees(")", ahead + length + 1) ? 1 : Infinity;
    return this.sees(")", ahead + length) ? length + 1 : 0;
  }

  private statement(): InfixNode {
    const target = this.tokens[this.at];
    const list = this.parameterList(1);
    if (target?.kind !== "word" || !this.sees("=", 1 + list)) return this.expression(0);
    this.at++;
    if (list === 0) this.at++;
    const value = list > 0 ? this.function(list) : this.nested(() => this.statement());
    return { kind: "assignment", name: target.text, value, start: target.start, end: target.end };
  }

  /** Parameters that take up `length` tokens, then `=` or `->`, then the body. */
  private function(length: number): InfixNode {
    const parameters = this.tokens
      .slice(this.at, this.at + length)
      .flatMap((token) => (token.kind === "word" ? token.text : []));
    this.at += length + 1;
    const start = this.tokens[this.at]?.start ?? 0;
    const body = this.expression(0);
    return { kind: "function", parameters, body, start, end: this.previousEnd };
  }

  private deepen(): void {
    if (++this.depth > this.reader.limits.nesting)
      throw limitError("nesting", this.reader.limits, this.tokens[this.at - 1]);
  }

  private nested(parse: () => InfixNode): InfixNode {
    this.deepen();
    const node = parse();
    this.depth--;
    return node;
  }

  private expression(floor: number): InfixNode {
    this.deepen();
    let left = this.operand();
    let measuring = isAmount(left);
    for (let token = this.tokens[this.at]; token && !this.startsItem(token); token = this.tokens[this.at]) {
      measuring &&= token.kind === "word" && !BINARY.has(token.text) && !this.sees("(", 1);
      const joined = this.postfix(left, token, floor) ?? this.binary(left, token, floor, measuring ? MEASURE : PRODUCT);
      if (!joined) break;
      left = joined;
    }
    this.depth--;
    return left;
  }

  /** In `[1 -2 [3]]`, a space before a value or before a sign that touches its operand separates items. */
  private startsItem(token: InfixToken): boolean {
    if (!this.inVector || token.start === this.previousEnd) return false;
    return (
      token.text === "" || token.text === "[" || (token.text === "-" && this.tokens[this.at + 1]?.start === token.end)
    );
  }

  private startsOperand(ahead: number): boolean {
    const token = this.tokens[this.at + ahead];
    if (!token) return false;
    if (token.text === "-") return this.tokens[this.at + ahead + 1]?.start === token.end;
    const { kind, text } = token;
    return kind === "word"
      ? !BINARY.has(text)
      : text === "" || text === "(" || text === "[" || text === "√" || text === "∛";
  }

  private postfix(left: InfixNode, token: InfixToken, floor: number): InfixNode | undefined {
    const { text, value } = token;
    const percent = text === "%" && !this.startsOperand(1);
    if (floor >= POSTFIX || !(percent || text === "!" || text === "²" || text === "[")) return undefined;
    this.at++;
    if (percent) return operation("div", token, left, constant(100, token));
    if (value !== undefined) return operation("pow", token, left, constant(value, token));
    if (text === "!") return operation(this.accept("!") ? "dfact" : "fact", token, left);
    return operation("getitem", token, left, this.enclosed("]"));
  }

  private binary(left: InfixNode, token: InfixToken, floor: number, implied: number): InfixNode | undefined {
    const sign = BINARY.get(token.text);
    if (!sign) {
      const multiplies = (token.text !== "" || token.kind === "symbol") && this.startsOperand(0);
      return multiplies && implied > floor ? operation("mul", token, left, this.expression(MEASURE)) : undefined;
    }
    const { name, power } = sign;
    if (power <= floor) return undefined;
    this.at++;
    if (name === "to") return operation(name, token, left, this.unit(power));
    if (name === "if") {
      const then = this.expression(0);
      while (this.accept("\n"));
      this.expect(":");
      return operation(name, token, left, then, this.expression(CHOICE - 1));
    }
    const right = this.expression(name === "pow" ? PREFIX : power);
    const node = operation(name, token, left, right);
    const following = this.tokens[this.at];
    if (power !== COMPARISON || !following || BINARY.get(following.text)?.power !== COMPARISON) return node;
    // `a < b < c` reads b twice, which is only sound if b is plain.
    if (right.kind !== "name" && !isAmount(right))
      throw syntaxError("Comparisons chain only around a name or a number", following, "Join them with `and`.");
    return operation(
      "and",
      following,
      node,
      this.nested(() => this.binary(right, following, NOT, PRODUCT) as InfixNode),
    );
  }

  /** What follows `to` is passed on as text, so that a variable cannot hide a unit there. */
  private unit(power: number): InfixNode {
    const start = this.tokens[this.at]?.start ?? 0;
    const node = this.expression(power);
    const span = { start, end: this.previousEnd };
    return node.kind === "value" && typeof node.value === "string"
      ? node
      : constant(this.text.slice(start, span.end), span);
  }

  private operand(): InfixNode {
    while (this.accept("\n") || this.accept("+"));
    const token = this.tokens[this.at];
    const list = token?.kind === "word" ? 1 : this.parameterList(0);
    if (list > 0 && this.sees("->", list)) return this.function(list);
    const prefix = token && UNARY.get(token.text);
    const isCall =
      token?.kind === "word" &&
      this.sees("(", 1) &&
      (this.tokens[this.at + 1]?.start === token.end ||
        (token.text.length > 2 && Boolean(this.reader.operators.find(token.text)?.least)));
    if (!token || !(prefix || isCall || this.startsOperand(0))) throw this.unexpected("a value");
    this.at++;
    const { start, end, text, value } = token;
    if (prefix) return operation(prefix.name, token, this.expression(prefix.power));
    if (value !== undefined) return constant(value, token);
    if (text === "(") return this.enclosed(")");
    if (text === "[") return this.vector(token);
    if (!isCall) return { kind: "name", name: text, start, end };
    this.at++;
    const operands = this.within(false, () => this.items(")"));
    this.expect(")");
    return { kind: "call", name: text, operands, start, end };
  }

  private within<T>(inVector: boolean, parse: () => T): T {
    const outer = this.inVector;
    this.inVector = inVector;
    const parsed = parse();
    this.inVector = outer;
    return parsed;
  }

  private enclosed(closing: string): InfixNode {
    const node = this.within(false, () => this.expression(0));
    this.expect(closing);
    return node;
  }

  private items(closing: string): InfixNode[] {
    const nodes: InfixNode[] = [];
    while (!this.sees(closing) && !this.sees(";")) {
      nodes.push(this.expression(0));
      const token = this.tokens[this.at];
      if (token && /^\d,0\d\d/.test(this.text.slice(token.start - 1, token.end + 3))) throw ambiguousComma(token);
      if (!this.accept(",") && !(token && this.startsItem(token))) break;
    }
    return nodes;
  }

  private vector({ start, end }: Span): InfixNode {
    const node = (operands: InfixNode[]): InfixNode => ({ kind: "operation", name: "vector", operands, start, end });
    const rows: InfixNode[][] = [];
    do rows.push(this.within(true, () => this.items("]")));
    while (this.accept(";"));
    this.expect("]");
    return node(rows.length === 1 ? rows.flat() : rows.filter((row) => row.length > 0).map(node));
  }
}

/** The statements in a span of infix text. */
export function parseInfix(text: string, reader: Reader, span: Span = { start: 0, end: text.length }): InfixNode[] {
  return new Parser(text, reader, span).statements();
}
