import { CalcError } from "../errors/calc-error";
import type { Modes } from "../values/context";
import { parseEffect } from "./effect";
import { bitsOfKind, bitsOfType } from "./kinds";
import { modeWords } from "./modes";
import type { Catalog, Entry, Operator } from "./operator";
import type { Handler, LiteralReader, Method, Mode, Plugin, Syntax, ValueType } from "./plugin";

/** An operator with what dispatch needs. */
export interface Registered extends Entry {
  /** By type, later plug-ins first. */
  readonly methods: ReadonlyMap<string, readonly Method[]>;
  /** For each parameter, the types that go straight to the body, as bits. */
  readonly direct: readonly number[];
  /** Whether every type does. */
  readonly takesAll: boolean;
  /** The operator's primitive, unless a plug-in has taken over its integers. */
  readonly primitive: Operator["primitive"];
}

interface Owned<T> {
  readonly declared: T;
  readonly plugin: string;
}

/** Whether users can name it. Names such as `bc:add` are for syntaxes and plug-ins. */
export function isListed(name: string): boolean {
  return !/\w:./.test(name);
}

/** The plug-ins in order, each after those that it requires, and each once. */
function withRequired(plugins: readonly Plugin[]): Plugin[] {
  const found = new Map<string, Plugin>();
  const visit = (plugin: Plugin, required: boolean): void => {
    const earlier = found.get(plugin.name);
    if (earlier === plugin || (earlier && required)) return;
    if (earlier) throw new CalcError("plugin", `Two plug-ins are named \`${plugin.name}\``);
    for (const other of plugin.requires ?? []) visit(other, true);
    found.set(plugin.name, plugin);
  };
  for (const plugin of plugins) visit(plugin, false);
  return [...found.values()];
}

/** Everything that an engine's plug-ins declare, by name. What it answers never changes. */
export class Registry implements Catalog {
  readonly plugins: readonly Plugin[];
  readonly types = new Map<string, Owned<ValueType>>();
  readonly modes = new Map<string, Owned<Mode>>();
  readonly syntaxes = new Map<string, Owned<Syntax>>();
  readonly initialModes: Modes;
  /** The modes of a state that sets none. */
  readonly unsetModes: Modes;
  readonly intercepting: readonly Mode[];
  readonly literals: readonly LiteralReader[];
  readonly formats: readonly NonNullable<Plugin["format"]>[];
  private readonly words = new Map<string, Owned<Operator>>();
  private readonly replaced = new Map<Owned<Operator>, Owned<Operator>>();
  // Made when first needed, so that an engine with many plug-ins starts quickly.
  private readonly entries = new Map<Owned<Operator>, Registered>();
  private readonly notations = new Map<string, Map<string, Owned<Operator>>>();

  constructor(plugins: readonly Plugin[]) {
    this.plugins = withRequired(plugins);
    for (const plugin of this.plugins) this.add(plugin);
    const modes = [...this.modes.values()].map(({ declared }) => declared);
    this.initialModes = Object.fromEntries(modes.map((mode) => [mode.name, mode.initial])) as Modes;
    this.unsetModes = Object.create(this.initialModes);
    this.intercepting = modes.filter((mode) => mode.intercept);
    this.literals = this.plugins.flatMap((plugin) => plugin.literals ?? []);
    this.formats = this.plugins.flatMap((plugin) => plugin.format ?? []).reverse();
  }

  find(name: string, notation?: string): Registered | undefined {
    const named = notation === undefined ? undefined : this.notation(notation).get(name);
    const owned = named ?? this.words.get(name) ?? this.words.get(name.toLowerCase());
    return owned && this.entry(owned);
  }

  list(): readonly Registered[] {
    const entries = new Set([...this.words.values()].map((owned) => this.entry(owned)));
    return [...entries].filter(({ operator }) => isListed(operator.name));
  }

  /** Every name and alias that users can type. */
  names(): string[] {
    return [...this.words.keys()].filter(isListed);
  }

  fallbacks(type: string): Handler[] {
    return this.plugins
      .flatMap(({ fallbacks }) => (fallbacks && Object.hasOwn(fallbacks, type) && fallbacks[type]) || [])
      .reverse();
  }

  private add(plugin: Plugin): void {
    const claim = <T>(table: Map<string, Owned<T>>, what: string, name: string, owned: Owned<T>): void => {
      const earlier = table.get(name);
      if (earlier && !plugin.overrides?.some((override) => override.toLowerCase() === name.toLowerCase())) {
        throw new CalcError(
          "plugin",
          `The ${what} \`${name}\` of the plug-in \`${plugin.name}\` clashes with that of \`${earlier.plugin}\``,
          {
            suggestion: `Rename it, or replace the other with overrides: ["${name}"].`,
          },
        );
      }
      table.set(name, owned);
    };
    const own = <T>(declared: T): Owned<T> => ({ declared, plugin: plugin.name });
    for (const operator of [...(plugin.operators ?? []), ...(plugin.modes ?? []).flatMap(modeWords)]) {
      if (
        typeof operator.effect !== "string" ||
        !operator.effect.includes("--") ||
        !(operator.run ?? operator.control)
      ) {
        throw new CalcError(
          "plugin",
          `The operator \`${operator.name}\` needs a stack effect such as "x y -- z", and a body`,
        );
      }
      const owned = own(operator);
      const name = operator.name.toLowerCase();
      const earlier = this.words.get(name);
      claim(this.words, "operator", name, owned);
      if (earlier) this.replaced.set(earlier, owned);
      for (const alias of operator.aliases ?? []) {
        if (!earlier || this.words.get(alias.toLowerCase()) !== earlier)
          claim(this.words, "operator", alias.toLowerCase(), owned);
      }
    }
    for (const type of plugin.types ?? []) claim(this.types, "type", type.name, own(type));
    for (const mode of plugin.modes ?? []) claim(this.modes, "mode", mode.name, own(mode));
    for (const syntax of plugin.syntaxes ?? []) claim(this.syntaxes, "syntax", syntax.name, own(syntax));
  }

  private notation(notation: string): Map<string, Owned<Operator>> {
    let names = this.notations.get(notation);
    if (!names) {
      names = new Map();
      for (const owned of [...this.replaced.keys(), ...this.words.values()]) {
        const name = owned.declared.names?.[notation];
        if (name !== undefined) names.set(name, owned);
      }
      this.notations.set(notation, names);
    }
    return names;
  }

  /** An operator that is replaced is replaced under all its names. */
  private entry(owned: Owned<Operator>): Registered {
    let entry = this.entries.get(owned);
    if (!entry) {
      const replacement = this.replaced.get(owned);
      entry = replacement ? this.entry(replacement) : this.register(owned);
      this.entries.set(owned, entry);
    }
    return entry;
  }

  private register({ declared: operator, plugin }: Owned<Operator>): Registered {
    const methods = new Map<string, Method[]>();
    let taken = 0;
    for (const { methods: byType = {} } of this.plugins) {
      for (const [type, table] of Object.entries(byType)) {
        const method = Object.hasOwn(table, operator.name) && table[operator.name];
        if (!method) continue;
        methods.set(type, [method, ...(methods.get(type) ?? [])]);
        taken |= bitsOfType(type);
      }
    }
    const { parameters, least, most, results } = parseEffect(operator.effect);
    const direct = parameters.map(({ kind }) => bitsOfKind(kind) & ~taken);
    const takesAll = direct.every((bits) => bits === bitsOfKind("any"));
    const primitive = methods.has("integer") ? undefined : operator.primitive;
    return { operator, plugin, parameters, least, most, results, methods, direct, takesAll, primitive };
  }
}
