import type { Block, Source, Span } from "@calc/core/kit";
import { Emitter, type Rules, tables, VOID } from "@calc/core/scaled";
import { ExpressionCompiler } from "./compile-expression";
import { arrayName, functionName, referenceName, variableName } from "./names";
import type { Choice, Definition, Local, Loop, Statement } from "./tree";

/** Jumps that wait for their target. */
type Pending = (() => void)[];

const PARAMETER_NAMES = { scalar: variableName, array: arrayName, reference: referenceName };

function land(jumps: Pending): void {
  for (const jump of jumps) jump();
}

/** Compiles the statements of one block: an entry, or the body of a function. */
export class StatementCompiler {
  readonly expressions: ExpressionCompiler;
  readonly code: Emitter;
  private breaks: Pending = [];
  private continues: Pending = [];
  private readonly returns: Pending = [];
  /** What a `return` with no value gives. */
  private nothing: 0 | typeof VOID = 0;

  constructor(
    source: Source,
    rules: Rules,
    private readonly globalStacks: boolean,
  ) {
    this.code = new Emitter(source, rules);
    this.expressions = new ExpressionCompiler(this.code, globalStacks);
  }

  statement(statement: Statement): void {
    const { code, expressions } = this;
    switch (statement.kind) {
      case "expression":
        if (statement.value.kind === "assign" && statement.value.silent) expressions.effect(statement.value);
        else {
          expressions.value(statement.value);
          code.operator("bc:show", statement);
        }
        break;
      case "print":
      case "stream":
        for (const value of statement.values) {
          expressions.value(value);
          code.operator(statement.kind === "print" ? "bc:print" : "scaled:stream", value);
        }
        break;
      case "block":
        for (const inner of statement.body) this.statement(inner);
        break;
      case "if":
        this.choice(statement);
        break;
      case "loop":
        this.loop(statement);
        break;
      case "break":
      case "continue":
        (statement.kind === "break" ? this.breaks : this.continues).push(code.forward("jump", statement));
        break;
      case "return":
        if (statement.value) expressions.kept(statement.value);
        else code.push(this.nothing, statement);
        this.returns.push(code.forward("jump", statement));
        break;
      case "halt":
      case "limits":
        code.operator(`bc:${statement.kind}`, statement);
        break;
      case "define":
        code.push(new StatementCompiler(code.source, code.rules, this.globalStacks).function(statement), statement);
        code.emit({ op: "store", name: functionName(statement.name) }, statement);
        break;
    }
  }

  private choice({ branches, otherwise }: Choice): void {
    const done: Pending = [];
    for (const { condition, body } of branches) {
      this.expressions.condition(condition);
      const skip = this.code.forward("unless", condition);
      this.statement(body);
      done.push(this.code.forward("jump", body));
      skip();
    }
    if (otherwise) this.statement(otherwise);
    land(done);
  }

  private loop(loop: Loop): void {
    const { code, expressions, breaks, continues } = this;
    const { first, condition, step, body } = loop;
    this.breaks = [];
    this.continues = [];
    if (first) expressions.effect(first);
    const target = code.here;
    if (condition) {
      expressions.condition(condition);
      this.breaks.push(code.forward("unless", condition));
    }
    this.statement(body);
    land(this.continues);
    if (step) expressions.effect(step);
    code.emit({ op: "jump", target }, loop);
    land(this.breaks);
    this.breaks = breaks;
    this.continues = continues;
  }

  private function(definition: Definition): Block {
    const { code } = this;
    const { parameters, autos, body, start } = definition;
    const head = { start, end: start + "define".length };
    this.nothing = definition.isVoid ? VOID : 0;
    for (const parameter of parameters) if (parameter.shape !== "scalar") this.receiveArray(parameter, head);
    for (const { name, shape } of autos) {
      code.push(shape === "scalar" ? 0 : tables.EMPTY_TABLE, head);
      code.emit({ op: "local", name: PARAMETER_NAMES[shape](name) }, head);
    }
    if (this.globalStacks) code.localSettings(head);
    for (const statement of body) this.statement(statement);
    code.push(this.nothing, head);
    land(this.returns);
    const names = parameters.map(({ name, shape }) => PARAMETER_NAMES[shape](name));
    return code.finish(definition, { kind: "function", parameters: names });
  }

  private receiveArray({ name, shape }: Local, span: Span): void {
    this.code.array(PARAMETER_NAMES[shape](name), span);
    this.code.operator("bc:array", span);
    this.code.emit({ op: "local", name: arrayName(name) }, span);
  }
}
