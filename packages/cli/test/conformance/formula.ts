// A reader and evaluator for formulas in Calc's notation. It shares no code with the engine, whose answers it judges.

/** An operator, function or bracket with its parts, or a number or name with none. */
export interface Formula {
  readonly head: string;
  readonly parts: Formula[];
  readonly isAtom?: boolean;
}

/** From the loosest binding to the tightest. In Calc's notation `*` binds tighter than `/`. */
const LEVELS = [["=>"], [":="], ["=", "<", ">"], ["+", "-"], ["/"], ["*"]];

class Reader {
  constructor(readonly tokens: string[]) {}

  formula(level = 0): Formula {
    const operators = LEVELS[level];
    if (!operators) return this.factor();
    let left = this.formula(level + 1);
    for (;;) {
      const isImplied = operators[0] === "*" && /^[\w.(]/.test(this.tokens[0] ?? "");
      const head = isImplied ? "*" : operators.find((operator) => this.skip(operator));
      if (!head) return left;
      left = { head, parts: [left, this.formula(level + 1)] };
    }
  }

  private factor(): Formula {
    if (this.skip("-")) return { head: "neg", parts: [this.factor()] };
    const base = this.primary();
    return this.skip("^") ? { head: "^", parts: [base, this.factor()] } : base;
  }

  private primary(): Formula {
    const token = this.tokens.shift() ?? "";
    if (token === "[") return { head: token, parts: this.listUntil("]") };
    if (token.endsWith("(")) {
      const parts = this.listUntil(")");
      return token === "(" && parts.length === 1 ? parts[0] : { head: token.slice(0, -1) || "(", parts };
    }
    if (!/^[\w.]/.test(token)) throw new SyntaxError(token);
    return { head: token, parts: [], isAtom: true };
  }

  private listUntil(closer: string): Formula[] {
    const parts = [];
    for (; !this.skip(closer); this.skip(",")) parts.push(this.formula());
    return parts;
  }

  private skip(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }
}

export function readFormula(text: string): Formula | undefined {
  const reader = new Reader(text.match(/\d+:\d+|[\d.]+(?:e[-+]?\d+)?|[a-z]\w*\(?|:=|=>|\S/gi) ?? []);
  try {
    const formula = reader.formula();
    return reader.tokens.length === 0 ? formula : undefined;
  } catch {
    return undefined;
  }
}

const MEANINGS: Record<string, (...values: number[]) => number> = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "^": Math.pow,
  ...Object.fromEntries(
    ["sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "sqrt", "abs"].map((name) => [name, Math[name]]),
  ),
  ...Object.fromEntries(["sin", "cos", "tan"].map((name) => [`arc${name}`, Math[`a${name}`]])),
  sec: (x) => 1 / Math.cos(x),
  csc: (x) => 1 / Math.sin(x),
  cot: (x) => 1 / Math.tan(x),
  // Only real parts: antiderivatives on different branches differ by a constant.
  ln: (x) => Math.log(Math.abs(x)),
  arctanh: (x) => Math.atanh(Math.abs(x) < 1 ? x : 1 / x),
};

/** A fixed, arbitrary number from 0.3 to 0.95, where the inverse trigonometric functions are real. */
function arbitrary(name: string, sample: number): number {
  const hash = [...name].reduce((sum, letter) => Math.sin(sum + letter.charCodeAt(0)) * 1e4, sample);
  return 0.3 + 0.65 * (Math.abs(hash) % 1);
}

function atomValue(text: string, sample: number, shift: number): number {
  const [numerator, denominator = 1] = text.split(":").map(Number);
  if (/^[\d.]/.test(text)) return numerator / denominator;
  return { pi: Math.PI, e: Math.E }[text] ?? arbitrary(text, sample) + (text === "x" ? shift : 0);
}

/** The numbers in a formula at a sample point whose `x` is moved by `shift`: one, or several for a vector or relation. */
export function evaluate({ head, parts, isAtom }: Formula, sample: number, shift = 0): number[] {
  if (isAtom) return [atomValue(head, sample, shift)];
  const values = parts.flatMap((part) => evaluate(part, sample, shift));
  if (head === "neg") return values.map((value) => -value);
  if (Object.hasOwn(MEANINGS, head)) return [MEANINGS[head](...values)];
  if (!/^\w/.test(head)) return values;
  return [
    values.reduce((sum, value, index) => sum + Math.asinh(value + arbitrary(head, sample + index)), arbitrary(head, 0)),
  ];
}

export function nodeCount({ parts }: Formula): number {
  return parts.reduce((count, part) => count + nodeCount(part), 1);
}

/** Whether it is a sum, a product, a call and so on, whatever its sign. */
export function kindOf({ head, parts, isAtom }: Formula): string {
  if (isAtom) return "atom";
  return head === "neg" ? kindOf(parts[0]) : ({ "-": "+", "/": "*" }[head] ?? head);
}
