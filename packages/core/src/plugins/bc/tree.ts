// The syntax tree of bc.
import type { Span } from "@calc/core/kit";

export type Global = "scale" | "ibase" | "obase" | "seed" | "last";

/** What can be assigned to. */
export type Place = Span &
  (
    | { readonly kind: "variable"; readonly name: string }
    | { readonly kind: "global"; readonly name: Global }
    | { readonly kind: "element"; readonly name: string; readonly index: Expression }
  );

/** A whole array, written `a[]`. Only arguments can be one. */
export type WholeArray = Span & { readonly kind: "array"; readonly name: string };

export type Argument = Expression | WholeArray;

/** An operation's span is its sign, which is what an error should point at. */
export type Link = Span & { readonly sign: string; readonly operand: Expression };

export type Call = Span & {
  readonly kind: "call" | "builtin";
  readonly name: string;
  readonly values: readonly Argument[];
};

export type Assignment = Span & {
  readonly kind: "assign";
  readonly place: Place;
  /** The operation that joins the old value and `value`, if there is one. */
  readonly sign: string | undefined;
  readonly value: Expression;
  /** Whether its result is the old value, as in `x++`. */
  readonly yieldsOld: boolean;
  /** Whether it prints nothing as a statement. */
  readonly silent: boolean;
};

/** Operations applied from left to right. It is flat, so that a long sum is not a deep tree. */
export type Chain = Span & { readonly kind: "chain"; readonly first: Expression; readonly links: readonly Link[] };

export type Expression =
  | Place
  | Call
  | Assignment
  | Chain
  | (Span & { readonly kind: "number" | "string"; readonly text: string })
  | (Span & { readonly kind: "-" | "!" | "$" | "group"; readonly operand: Expression });

export interface Local {
  readonly name: string;
  readonly shape: "scalar" | "array" | "reference";
}

export type Definition = Span & {
  readonly kind: "define";
  readonly name: string;
  readonly isVoid: boolean;
  readonly parameters: readonly Local[];
  readonly autos: readonly Local[];
  readonly body: readonly Statement[];
};

export type Loop = Span & {
  readonly kind: "loop";
  readonly first: Expression | undefined;
  readonly condition: Expression | undefined;
  readonly step: Expression | undefined;
  readonly body: Statement;
};

/** An `if` with its `else if`s, flat for the same reason as a chain. */
export type Choice = Span & {
  readonly kind: "if";
  readonly branches: readonly { readonly condition: Expression; readonly body: Statement }[];
  readonly otherwise: Statement | undefined;
};

export type Statement =
  | Definition
  | Loop
  | Choice
  | (Span &
      (
        | { readonly kind: "expression"; readonly value: Expression }
        | { readonly kind: "print" | "stream"; readonly values: readonly Expression[] }
        | { readonly kind: "block"; readonly body: readonly Statement[] }
        | { readonly kind: "return"; readonly value: Expression | undefined }
        | { readonly kind: "break" | "continue" | "halt" | "limits" }
      ));

export const RELATIONS: readonly string[] = ["==", "!=", "<", "<=", ">", ">="];

export function isPlace(expression: Argument): expression is Place {
  return expression.kind === "variable" || expression.kind === "global" || expression.kind === "element";
}
