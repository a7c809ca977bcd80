import { Assembler, type Source, type Span } from "@calc/core/kit";
import { LARGEST_OUTPUT_BASE, SETTINGS, type Setting } from "./settings";
import { EMPTY_TABLE } from "./table";

/** What a compiler of dc or bc must know beyond the text. */
export interface Rules {
  /** Whether a digit that is too high for the input base counts as the highest one. */
  readonly clamp: boolean;
  readonly largestInputBase: number;
  readonly smallestOutputBase: number;
  readonly largestScale: number;
}

const TAKE_SCALE = ["divide", "remainder", "power", "divmod", "sqrt"];

/** Writes the sequences of instructions that dc and bc have in common. */
export class Emitter extends Assembler {
  constructor(
    source: Source,
    readonly rules: Rules,
  ) {
    super(source);
  }

  /** Runs one of this plug-in's operators. */
  operation(name: string, span: Span): void {
    if (TAKE_SCALE.includes(name)) this.setting("scale", span);
    this.operator(`scaled:${name}`, span);
  }

  /** A numeral is read when it runs, in the input base of that moment. A lone digit is the same in all. */
  numeral(text: string, span: Span): void {
    if (text.length === 1) {
      this.push(Number.parseInt(text, 36), span);
      return;
    }
    this.push(text, span);
    this.setting("ibase", span);
    this.operation(this.rules.clamp ? "clamped-numeral" : "numeral", span);
  }

  /** ( boolean -- 0 or 1 ) */
  flag(span: Span): void {
    const otherwise = this.forward("unless", span);
    this.push(1, span);
    const done = this.forward("jump", span);
    otherwise();
    this.push(0, span);
    done();
  }

  /** ( x -- boolean ) */
  compareWithZero(relation: "equal" | "unequal", span: Span): void {
    this.push(0, span);
    this.operation(relation, span);
  }

  variable(name: string, span: Span): void {
    this.emit({ op: "load", name, fallback: 0 }, span);
  }

  array(name: string, span: Span): void {
    this.emit({ op: "load", name, fallback: EMPTY_TABLE }, span);
  }

  /** ( index -- item ) or ( index item -- ) */
  element(access: "item" | "set-item", name: string, span: Span): void {
    this.array(name, span);
    this.push(name, span);
    this.operation(access, span);
  }

  setting(setting: Setting, span: Span): void {
    this.emit({ op: "load", ...SETTINGS[setting] }, span);
  }

  /** ( x -- ) */
  setSetting(setting: Setting, span: Span): void {
    const { largestInputBase, smallestOutputBase, largestScale } = this.rules;
    const ranges = {
      scale: [0, largestScale],
      ibase: [2, largestInputBase],
      obase: [smallestOutputBase, LARGEST_OUTPUT_BASE],
    };
    for (const argument of [setting, ...ranges[setting]]) this.push(argument, span);
    this.operation("setting", span);
    this.emit({ op: "store", name: SETTINGS[setting].name }, span);
  }

  /** Gives the running function settings of its own, which start as the caller's. */
  localSettings(span: Span): void {
    for (const setting of Object.values(SETTINGS)) {
      this.emit({ op: "load", ...setting }, span);
      this.emit({ op: "local", name: setting.name }, span);
    }
  }

  /** ( seed -- ) */
  setSeed(isLocal: boolean, span: Span): void {
    this.push(isLocal, span);
    this.operation("set-seed", span);
  }
}
