import { type Span, symbol } from "@calc/core/kit";
import { type Emitter, LARGEST_OUTPUT_BASE, LARGEST_RANDOM } from "@calc/core/scaled";
import { arrayName, functionName, LAST, variableName } from "./names";
import { type Argument, type Assignment, type Call, type Chain, type Expression, type Place, RELATIONS } from "./tree";

/** The operation behind each sign, and behind each built-in function that is no more than that. */
const OPERATIONS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "^": "power",
  "@": "places",
  "<<": "shift-left",
  ">>": "shift-right",
  "==": "equal",
  "!=": "unequal",
  "<": "less",
  "<=": "at-most",
  ">": "greater",
  ">=": "at-least",
  "&&": "and",
  "||": "or",
  is_number: "is-number",
  is_string: "is-string",
  line_length: "line-length",
  leading_zero: "leading-zero",
};

function ungrouped(expression: Expression): Expression {
  return expression.kind === "group" ? ungrouped(expression.operand) : expression;
}

export class ExpressionCompiler {
  constructor(
    private readonly code: Emitter,
    private readonly globalStacks: boolean,
  ) {}

  /** ( -- value ) The value of a call may be that of a void function. */
  value(expression: Expression): void {
    const { code } = this;
    switch (expression.kind) {
      case "number":
        code.numeral(expression.text, expression);
        break;
      case "string":
        code.push(expression.text, expression);
        break;
      case "group":
        this.value(expression.operand);
        break;
      case "-":
      case "$":
        this.value(expression.operand);
        code.operation(expression.kind === "-" ? "negate" : "truncate", expression);
        break;
      case "!":
        this.condition(expression);
        code.flag(expression);
        break;
      case "chain":
        if (this.chain(expression)) code.flag(expression);
        break;
      case "assign":
        this.assignment(expression, true);
        break;
      case "call":
        this.call(expression);
        break;
      case "builtin":
        this.builtin(expression);
        break;
      default:
        if (expression.kind === "element") this.value(expression.index);
        this.load(expression);
    }
  }

  /** ( -- value ) For a value that is passed on unseen, so that nothing else would notice a void one. */
  kept(expression: Expression): void {
    this.value(expression);
    if (ungrouped(expression).kind === "call") this.code.operator("bc:value", expression);
  }

  /** ( -- ) */
  effect(expression: Expression): void {
    if (expression.kind === "assign") this.assignment(expression, false);
    else {
      this.value(expression);
      this.code.operator("drop", expression);
    }
  }

  /** ( -- boolean ) */
  condition(whole: Expression): void {
    const expression = ungrouped(whole);
    if (expression.kind === "chain") {
      if (!this.chain(expression)) this.code.compareWithZero("unequal", expression);
    } else {
      this.value(expression.kind === "!" ? expression.operand : expression);
      this.code.compareWithZero(expression.kind === "!" ? "equal" : "unequal", expression);
    }
  }

  private operation(name: string, span: Span): void {
    this.code.operation(OPERATIONS[name] ?? name, span);
  }

  /** Says whether it has left a boolean rather than a number. */
  private chain({ first, links }: Chain): boolean {
    let isBoolean = false;
    this.value(first);
    for (const link of links) {
      if (isBoolean) this.code.flag(link);
      this.value(link.operand);
      this.operation(link.sign, link);
      isBoolean = RELATIONS.includes(link.sign);
    }
    return isBoolean;
  }

  /** ( -- value ), or for an element ( index -- value ) */
  private load(place: Place): void {
    const { code } = this;
    if (place.kind === "element") code.element("item", arrayName(place.name), place);
    else if (place.kind === "variable") code.variable(variableName(place.name), place);
    else if (place.name === "last") code.variable(LAST, place);
    else if (place.name === "seed") code.operation("seed", place);
    else code.setting(place.name, place);
  }

  /** ( value -- ), or for an element ( index value -- ) */
  private store(place: Place): void {
    const { code } = this;
    if (place.kind === "element") code.element("set-item", arrayName(place.name), place);
    else if (place.kind === "variable") code.emit({ op: "store", name: variableName(place.name) }, place);
    else if (place.name === "last") code.emit({ op: "store", name: LAST }, place);
    else if (place.name === "seed") code.setSeed(this.globalStacks, place);
    else code.setSetting(place.name, place);
  }

  private assignment(assignment: Assignment, isUsed: boolean): void {
    const { place, sign, value, yieldsOld } = assignment;
    const keepResult = (): void => {
      for (const name of place.kind === "element" ? ["swap", "over"] : ["dup"]) this.code.operator(name, assignment);
    };
    if (place.kind === "element") this.value(place.index);
    if (sign === undefined) this.kept(value);
    else {
      if (place.kind === "element") this.code.operator("dup", assignment);
      this.load(place);
      if (isUsed && yieldsOld) keepResult();
      this.value(value);
      this.operation(sign, assignment);
    }
    if (isUsed && !yieldsOld) keepResult();
    this.store(place);
  }

  /** An array is passed as its name, since only the function knows whether it wants a copy. */
  private argument(argument: Argument): void {
    if (argument.kind === "array") this.code.push(symbol(arrayName(argument.name)), argument);
    else this.kept(argument);
  }

  private call(call: Call): void {
    const { values } = call;
    const name = functionName(call.name);
    for (const value of values) this.argument(value);
    if (values.some(({ kind }) => kind === "array")) {
      this.code.push(name, call);
      this.code.operator("bc:call", call, values.length + 1);
    } else this.code.emit({ op: "call", name, count: values.length }, call);
  }

  private builtin(call: Call): void {
    const { code } = this;
    const { name, values } = call;
    const constants: Record<string, number | bigint> = {
      maxibase: code.rules.largestInputBase,
      maxobase: LARGEST_OUTPUT_BASE,
      maxscale: code.rules.largestScale,
      maxrand: LARGEST_RANDOM,
      global_stacks: Number(this.globalStacks),
    };
    const constant = constants[name];
    const array = values.find((value) => value.kind === "array");
    for (const value of values) if (value.kind !== "array") this.kept(value);
    if (constant !== undefined) code.push(constant, call);
    else if (name === "read") code.operator("bc:read", call);
    else if (array) this.builtinOnArray(call, arrayName(array.name));
    else this.operation(name, call);
  }

  private builtinOnArray(call: Call, array: string): void {
    const { code } = this;
    if (call.name === "divmod") {
      code.operation("divmod", call);
      code.push(0, call);
      code.operator("swap", call);
      code.element("set-item", array, call);
    } else if (call.name === "length" || call.name === "asciify") {
      code.array(array, call);
      code.operator(call.name === "length" ? "scaled:count" : "bc:asciify", call);
    } else code.push(0, call); // An array is neither a number nor a string.
  }
}
