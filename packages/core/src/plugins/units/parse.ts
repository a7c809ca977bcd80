// Units as text: `km/hr`, `kg m/s^2`, `J/(mol*K)`, `2.54 cm`, `ft+in`. A space multiplies, and binds tighter than `/`.
import { CalcError } from "@calc/core/kit";
import { decimalTerm, ONE, type Term, times } from "./term";

const TOKEN = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|[\p{L}°][\p{L}\d_]*|\*\*|\S/gu;
const SUPERSCRIPTS: Readonly<Record<string, number>> = { "²": 2, "³": 3 };
const LONGEST_TEXT = 1000;

const isNumber = (token: string): boolean => /^-?\d/.test(token);
const isName = (token: string): boolean => /^[\p{L}°]/u.test(token);

class Parser {
  private readonly tokens: readonly string[];
  private index = 0;

  constructor(private readonly text: string) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  whole(): Term[] {
    const terms = this.sum();
    return this.next === "" ? terms : this.fail("an operator");
  }

  private get next(): string {
    return this.tokens[this.index] ?? "";
  }

  private accept(...tokens: string[]): boolean {
    if (!tokens.includes(this.next)) return false;
    this.index++;
    return true;
  }

  private fail(needed: string): never {
    const found = this.next === "" ? "the end" : `"${this.next}"`;
    throw new CalcError("syntax", `The units "${this.text}" need ${needed} at ${found}`, {
      suggestion: "Write units like km/hr, kg*m/s^2 or ft+in.",
    });
  }

  private sum(): Term[] {
    const terms = this.quotient();
    while (this.accept("+")) terms.push(...this.quotient());
    return terms;
  }

  private quotient(): Term[] {
    let terms = this.product();
    for (;;) {
      if (this.accept("*", "·")) terms = this.multiply(terms, this.product(), 1);
      else if (this.accept("/")) terms = this.multiply(terms, this.product(), -1);
      else return terms;
    }
  }

  private product(): Term[] {
    let terms = this.power();
    while (isName(this.next) || isNumber(this.next) || this.next === "(") terms = this.multiply(terms, this.power(), 1);
    return terms;
  }

  private multiply(left: Term[], [right, ...more]: Term[], exponent: number): Term[] {
    if (!right || more.length > 0) this.fail("its sum to come first");
    return left.map((term) => times(term, right, exponent));
  }

  private power(): Term[] {
    const base = this.primary();
    let exponent = SUPERSCRIPTS[this.next];
    if (this.accept("^", "**")) exponent = isNumber(this.next) ? Number(this.next) : this.fail("a number");
    if (exponent === undefined) return base;
    this.index++;
    return this.multiply([ONE], base, exponent);
  }

  private primary(): Term[] {
    if (this.accept("(")) {
      const terms = this.sum();
      return this.accept(")") ? terms : this.fail('")"');
    }
    const token = this.next;
    if (!isNumber(token) && !isName(token)) this.fail("a unit");
    this.index++;
    return [isNumber(token) ? decimalTerm(token) : { ...ONE, units: [[token, 1]] }];
  }
}

/** The terms of the sum. Names are not looked up. */
export function parseUnits(text: string): Term[] {
  if (text.length > LONGEST_TEXT) throw new CalcError("syntax", `Units can be at most ${LONGEST_TEXT} characters long`);
  return new Parser(text).whole();
}
