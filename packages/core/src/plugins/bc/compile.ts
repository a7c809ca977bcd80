// From text to a block: tokens, then a tree for each statement, then instructions.
import { type Block, CalcError, type Limits, locate, type Source, type Span } from "@calc/core/kit";
import { StatementCompiler } from "./compile-statement";
import { ExpressionParser } from "./parse-expression";
import { StatementParser } from "./parse-statement";
import { type Dialect, syntaxError, Tokens } from "./tokens";

export interface BcOptions {
  /** Whether the math libraries are there, as they are by default. Unlike `-l`, this leaves the scale alone. */
  readonly library?: boolean;
  /** Whether a digit that is too high for the input base counts as the highest one: `-c`. */
  readonly clamp?: boolean;
  /** Whether a function's changes to `scale`, `ibase`, `obase` and `seed` end when it returns: `-g`. */
  readonly globalStacks?: boolean;
  /** Keywords that are read as ordinary names: `-r`. */
  readonly redefined?: readonly string[];
  /** Keeps to POSIX. With `true` an extension is an error (`-s`); a function is handed that error instead (`-w`). */
  readonly posix?: boolean | ((warning: CalcError) => void);
}

function dialectOf({ posix, redefined }: BcOptions, source: Source): Dialect {
  const onExtension = (what: string, span: Span): void => {
    const error = syntaxError(`POSIX bc does not have ${what}`, span);
    if (typeof posix !== "function") throw error;
    error.position = locate(source, span);
    posix(error);
  };
  return { redefined, onExtension: posix ? onExtension : undefined };
}

function compilerFor(
  source: Source,
  limits: Limits,
  { posix, clamp = false, globalStacks = false }: BcOptions,
): StatementCompiler {
  const bases = posix
    ? { largestInputBase: 16, smallestOutputBase: 2 }
    : { largestInputBase: 36, smallestOutputBase: 0 };
  return new StatementCompiler(source, { clamp, largestScale: limits.digits, ...bases }, globalStacks && !posix);
}

export function compile(source: Source, limits: Limits, options: BcOptions): Block {
  const tokens = new Tokens(source.text, 0, dialectOf(options, source));
  const parser = new StatementParser(tokens, limits.nesting);
  const compiler = compilerFor(source, limits, options);
  while (!parser.hasQuit && tokens.peek().kind !== "end") {
    const statement = parser.next();
    if (statement) compiler.statement(statement);
  }
  return compiler.code.finish();
}

/** Compiles the line that `read()` was given. */
export function compileInput(text: string, limits: Limits, options: BcOptions): Block {
  const source = { text, syntax: "bc", file: "read()" };
  const tokens = new Tokens(text, 0, dialectOf(options, source));
  const compiler = compilerFor(source, limits, options);
  compiler.expressions.kept(new ExpressionParser(tokens, limits.nesting).expression());
  tokens.skipNewlines();
  if (tokens.peek().kind !== "end") throw new CalcError("control", "read() needs a line with one expression");
  return compiler.code.finish();
}

/**
 * The length of the first entry in text that is still arriving in whole lines: a line, with any more that its
 * statements run over. It is undefined until that has all arrived. Statements before a fault are an entry of their
 * own. With `patient`, an `if` is not complete until it is known that no `else` follows.
 */
export function bcEntryLength(text: string, limits: Limits, options: BcOptions, patient: boolean): number | undefined {
  const tokens = new Tokens(text, 0, options.posix === true ? dialectOf(options, { text, syntax: "bc" }) : options);
  const parser = new StatementParser(tokens, limits.nesting);
  let sound = 0;
  try {
    while (parser.next()) sound = tokens.end;
    const isComplete = parser.hasQuit || (parser.hasEndedLine && !(patient && parser.mayTakeElse));
    return isComplete ? tokens.end : undefined;
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    const fault = error.span?.start ?? 0;
    return sound || (fault < text.length ? text.indexOf("\n", fault) + 1 || text.length : undefined);
  }
}
