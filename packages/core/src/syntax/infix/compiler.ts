import type { Span } from "../../errors/calc-error";
import type { Reader, Syntax } from "../../registry/plugin";
import { Assembler } from "../../values/assembler";
import { tokenizeInfix } from "./lexer";
import { parseInfix } from "./parser";
import type { InfixNode } from "./tree";

/** The variables that parameters compile to. Each function has its own, which gives infix lexical scope. */
type Scope = ReadonlyMap<string, string>;

type Operation = InfixNode & { kind: "operation" };

const LAZY = ["if", "and", "or"];

/** The condition is on the stack already. */
function emitLazy(code: Assembler, node: Operation, scope: Scope): void {
  const [, second, third] = node.operands as [InfixNode, InfixNode, InfixNode];
  const truth = (): void => {
    emit(code, second, scope);
    code.operator("bool", node);
  };
  const otherwise = code.forward("unless", node);
  if (node.name === "if") emit(code, second, scope);
  else if (node.name === "and") truth();
  else code.push(true, node);
  const after = code.forward("jump", node);
  otherwise();
  if (node.name === "if") emit(code, third, scope);
  else if (node.name === "or") truth();
  else code.push(false, node);
  after();
}

/** A long sum nests to the left, so that side is walked in a loop. */
function emitOperation(code: Assembler, root: Operation, scope: Scope): void {
  const spine: Operation[] = [];
  let leftmost: InfixNode | undefined = root;
  for (; leftmost?.kind === "operation"; leftmost = leftmost.operands[0]) spine.push(leftmost);
  if (leftmost) emit(code, leftmost, scope);
  for (const node of spine.reverse()) {
    const { name, operands } = node;
    if (LAZY.includes(name)) emitLazy(code, node, scope);
    else {
      for (let at = 1; at < operands.length; at++) emit(code, operands[at] as InfixNode, scope);
      if (name === "vector") {
        code.push(operands.length, node);
        code.operator("stack:pack", node);
      } else code.operator(name, node, operands.length);
    }
  }
}

function emit(code: Assembler, node: InfixNode, scope: Scope, owner = "lambda"): void {
  switch (node.kind) {
    case "value":
      code.push(node.value, node);
      break;
    case "name":
      code.emit({ op: "load", name: scope.get(node.name) ?? node.name }, node);
      break;
    case "operation":
      emitOperation(code, node, scope);
      break;
    case "call":
      if (node.name === "if" && node.operands.length === 3) emitOperation(code, { ...node, kind: "operation" }, scope);
      else {
        for (const operand of node.operands) emit(code, operand, scope);
        code.emit({ op: "call", name: scope.get(node.name) ?? node.name, count: node.operands.length }, node);
      }
      break;
    case "assignment":
      emit(code, node.value, scope, node.name);
      if (node.value.kind === "assignment") code.emit({ op: "load", name: node.value.name }, node);
      code.emit({ op: "local", name: node.name }, node);
      break;
    case "function": {
      const own = node.parameters.map((name) => [name, `${owner}_${scope.size}:${name}`] as const);
      const body = new Assembler(code.source);
      emit(body, node.body, new Map([...scope, ...own]));
      code.push(body.finish(node, { kind: "function", parameters: own.map(([, variable]) => variable) }), node);
    }
  }
}

const GLOBAL: Scope = new Map();

/** Compiles a span of the assembler's source. Each statement but an assignment leaves its value. */
export function emitInfix(code: Assembler, reader: Reader, span?: Span): void {
  const { text } = code.source;
  const readsAnswer = /\bans\b/.test(span ? text.slice(span.start, span.end) : text);
  for (const statement of parseInfix(text, reader, span)) {
    // Once a statement has begun, its own operands hide the top of the stack.
    if (readsAnswer) code.operator("infix:answer", statement);
    emit(code, statement, GLOBAL);
  }
}

export const infix: Syntax = {
  name: "infix",
  compile(source, reader) {
    const code = new Assembler(source);
    emitInfix(code, reader);
    return code.finish();
  },
  tokenize: (text, reader) => tokenizeInfix(text, reader).filter((token) => token.text !== "\n"),
};
