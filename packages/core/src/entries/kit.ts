// @calc/core/kit: what plug-ins are written with.
export { CalcError, type ErrorCode, type Span } from "../errors/calc-error";
export { limitError } from "../errors/limit";
export { locate } from "../errors/position";
export { clip, suggestName } from "../errors/suggest";
export { describeValue } from "../machine/dispatch";
export type { Arguments, Kinds, Parameter, Signature } from "../registry/effect";
export {
  type Calculator,
  type Catalog,
  defineOperator,
  type Entry,
  type Machine,
  type Operator,
  type Results,
} from "../registry/operator";
export type { Token } from "../registry/plugin";
export {
  definePlugin,
  defineType,
  type Handler,
  type LiteralReader,
  type Method,
  type Mode,
  type Plugin,
  type Reader,
  type Size,
  type Syntax,
  type Use,
  type ValueType,
} from "../registry/plugin";
export { traversing } from "../registry/traversing";
export { Assembler, wordBlock } from "../values/assembler";
export { type Action, type Block, type Instruction, isBlock, type Source, textOf } from "../values/block";
export type { Context, Host, Limits, Meter, Modes, ModeValue, Rounding } from "../values/context";
export {
  type Boxed,
  type Complex,
  type Float,
  type Fraction,
  guard,
  type Integer,
  integer,
  isComplex,
  isFloat,
  isFraction,
  isInteger,
  isNumeric,
  isReal,
  isSymbol,
  type Literal,
  measure,
  type Numeric,
  type Quoted,
  type Real,
  symbol,
  typeOf,
  type Value,
} from "../values/value";
export { isVector, rowsOf, type Vector, vector } from "../values/vector";
