import { calcName, type Formula, isFormula } from "@calc/core/formula";
import {
  Assembler,
  type Block,
  isComplex,
  isFloat,
  isVector,
  type Reader,
  type Source,
  type Span,
  type Syntax,
  type Value,
} from "@calc/core/kit";
import type { Grammar } from "./grammar";
import { Parser } from "./parser";
import { isReference, levelOf, symbolsIn } from "./references";
import { readSyntaxRule } from "./syntax-rules";
import { withRules } from "./syntax-table";

/** Compiling knows no state, so the user's syntax rules travel after the entry, each behind this mark. */
export const RULE_MARK = "\n\f";

/** Functions whose arguments Calc does not evaluate when they are entered. */
const QUOTING = ["quote", "lambda", "condition", "evalto"];

const STEPS_PER_INSTRUCTION = 100;

/** Turns formulas into instructions that evaluate them, except for their variables. */
class Compiler {
  /** How many values the instructions so far have left on top of those that `$` refers to. */
  private pending = 0;

  constructor(
    private readonly code: Assembler,
    private readonly reader: Reader,
    private readonly spans: ReadonlyMap<Value, Span>,
    /** Whether the user's rules get their turn before each built-in function. */
    private readonly ruled: boolean,
  ) {}

  emit(value: Value, outer: Span, quoted: boolean): void {
    this.reader.charge(STEPS_PER_INSTRUCTION);
    const span = this.spans.get(value) ?? outer;
    if (isFormula(value)) this.call(value, span, quoted);
    else if (isVector(value) && !value.items.every(isFinal)) {
      for (const item of value.items) this.emit(item, span, quoted);
      this.apply("calc:vector", value.items.length, span);
    } else if (isReference(value)) {
      this.push(levelOf(value), span);
      this.push(this.pending - 1, span);
      this.apply("calc:level", 2, span);
    } else {
      this.push(value, span);
      if (needsRounding(value)) this.apply("calc:round", 1, span);
    }
  }

  private push(value: Value, span: Span): void {
    this.code.push(value, span);
    this.pending++;
  }

  private apply(operator: string, count: number, span: Span): void {
    this.code.operator(operator, span, count);
    this.pending += 1 - count;
  }

  private call({ operator, args }: Formula, span: Span, quoted: boolean): void {
    const name = calcName(operator, this.reader.operators);
    if (name === "if" && args.length === 3 && !quoted) {
      this.choice(args, span);
      return;
    }
    const inert = quoted || QUOTING.includes(name);
    const entry = inert ? undefined : this.reader.operators.find(operator);
    const folds = entry && args.length > entry.most && (operator === "add" || operator === "mul");
    args.forEach((argument, index) => {
      this.emit(argument, span, inert);
      if (folds && index > 0) this.apply(operator, 2, span);
    });
    if (!entry) {
      this.push(operator, span);
      this.apply(quoted ? "calc:formula" : "calc:call", args.length + 1, span);
    } else if (this.ruled && !folds && entry.operator.run && entry.results === 1) {
      this.push(entry.operator.name, span);
      this.apply("algebra:apply", args.length + 1, span);
    } else if (!folds) this.apply(operator, args.length, span);
  }

  /** Evaluates one branch of `c ? a : b` if the condition is a number, and otherwise neither. */
  private choice([condition = 0, yes = 0, no = 0]: readonly Value[], span: Span): void {
    const { code } = this;
    const before = this.pending;
    this.emit(condition, span, false);
    code.operator("calc:undecided", span);
    const decided = code.forward("unless", span);
    this.emit(yes, span, true);
    this.emit(no, span, true);
    this.push("user:if", span);
    this.apply("calc:call", 4, span);
    const ends = [code.forward("jump", span)];
    decided();
    const otherwise = code.forward("unless", span);
    this.pending = before;
    this.emit(yes, span, false);
    ends.push(code.forward("jump", span));
    otherwise();
    this.pending = before;
    this.emit(no, span, false);
    for (const land of ends) land();
  }
}

function needsRounding(value: Value): boolean {
  if (isComplex(value)) return needsRounding(value.re) || needsRounding(value.im);
  return isFloat(value) && value.isFinite() && value.sd() > 1;
}

/** Whether evaluating a value leaves it as it is. */
function isFinal(value: Value): boolean {
  return !isFormula(value) && !isVector(value) && !isReference(value) && !needsRounding(value);
}

function compile(source: Source, reader: Reader, grammar: Grammar, manner: string): Block {
  const [text = "", ...written] = source.text.split(RULE_MARK);
  const rules = written.map((rule) => readSyntaxRule(rule, reader));
  const parser = new Parser(text, reader, rules.length > 0 ? withRules(grammar, rules) : grammar);
  const values = parser.entry();
  const code = new Assembler(source);
  const compiler = new Compiler(code, reader, parser.spans, manner === ":ruled");
  const whole = { start: 0, end: text.length };
  for (const value of values) compiler.emit(value, whole, manner === ":quoted");
  const consumed = values
    .flatMap((value) => symbolsIn(value))
    .reduce((most, { name }) => (/^\$+$/.test(name) ? Math.max(most, name.length) : most), 0);
  if (consumed > 0) {
    code.push(consumed, whole);
    code.push(values.length, whole);
    code.operator("calc:replace", whole);
  }
  return code.finish();
}

/**
 * A language as three syntaxes. All push each formula of an entry, in place of the values that `$` and `$$` name.
 * The one whose name ends in `:quoted` leaves the formulas as they are written, and `:ruled` heeds `EvalRules`.
 */
export function syntaxesOf(name: string, grammar: Grammar): Syntax[] {
  return ["", ":quoted", ":ruled"].map((manner) => ({
    name: name + manner,
    compile: (source, reader) => compile(source, reader, grammar, manner),
  }));
}
