// Everything that the page can ask of the worker.

import type { State, Value } from "@calc/core";
import type { Highlight, Topic, Word } from "@calc/core/assist";
import type { ModeValue } from "@calc/core/kit";
import type { MacroFile } from "@calc/macros";
import type { Advice, Outcome, Row } from "../view";
import { adviceOf, rowsOf, stepsOf } from "./describe";
import { type Session, SLICE } from "./session";

const DONE: Outcome = { status: "done" };

/** These change the state, and so wait for each other. */
export function commandsOf(session: Session) {
  const { engines } = session;
  const settled = (): State => session.tools.engine.cancel(session.state);
  const set = (state: State): Outcome => {
    session.change(state);
    return DONE;
  };
  return {
    /** Opens a saved state, or a new one. It runs nothing. */
    async open(json: string | undefined): Promise<Outcome> {
      const saved = json === undefined ? undefined : parseState(json);
      const { engine } = saved?.plugins?.length ? await engines.full() : session.tools;
      session.state = json === undefined ? session.fresh() : engine.load(saved);
      session.show();
      return DONE;
    },
    async enter(text: string, syntax: string, whole: boolean): Promise<Outcome> {
      if (!whole && !session.tools.engine.isComplete(text, syntax)) return { status: "incomplete" };
      const { state } = session;
      const outcome = await session.drive(
        ({ engine, assistant }) =>
          engine.run(state, text, { syntax: assistant.syntaxFor(state, text, syntax), pauseAfter: SLICE }),
        text,
      );
      const likely = outcome.problem && session.tools.assistant.likelySyntax(state, text, syntax);
      if (!outcome.problem || !likely) return outcome;
      const suggestion = `Choose ${likely === "rpn" ? "RPN" : "Infix"} to enter it as it is.`;
      return { ...outcome, problem: { ...outcome.problem, suggestion } };
    },
    async press(key: string): Promise<Outcome> {
      const { extensions } = await engines.full();
      return session.drive(({ engine }) => extensions.press(engine, session.state, key, { pauseAfter: SLICE }));
    },
    resume: (input?: string): Promise<Outcome> =>
      session.drive(({ engine }) => engine.resume(session.state, { input, pauseAfter: SLICE })),
    cancel: async (): Promise<Outcome> => set(settled()),
    /** Goes to the state that has this many undo steps behind it. */
    async travel(position: number): Promise<Outcome> {
      const { undo, redo } = session.tools.engine.history(session.state);
      return set(undo[undo.length - 1 - position] ?? redo[position - undo.length - 1] ?? session.state);
    },
    configure: async (modes: Record<string, ModeValue | undefined>): Promise<Outcome> =>
      set(session.tools.engine.configure(session.state, modes)),
    async useCalcModes(): Promise<Outcome> {
      const { engine, extensions } = await engines.full();
      return set(engine.configure(session.state, extensions.CALC_MODES));
    },
    async setMacro(name: string, file: MacroFile, replacing: string): Promise<Outcome> {
      const { engine, extensions } = await engines.full();
      if (name !== replacing && engine.variables(session.state).has(name))
        throw new Error(`The name “${name}” is taken. Choose another, or remove that one first.`);
      return session.drive(() => extensions.setMacro(engine, session.state, name, file, replacing || name));
    },
    async removeMacro(name: string): Promise<Outcome> {
      const { engine, extensions } = await engines.full();
      return session.drive(() => extensions.removeMacro(engine, session.state, name));
    },
  };
}

function parseState(json: string): { plugins?: unknown[] } | null {
  try {
    return JSON.parse(json);
  } catch {
    throw new Error("This is not a saved state: it is not JSON, or it is cut short.");
  }
}

/** These are answered at once, even between the slices of a run. */
export function queriesOf(session: Session) {
  const { engines } = session;
  const stacks = new WeakMap<State, Value[]>();
  /** The stack may have changed since the page asked, so the level may hold something else. */
  const plotAt = async (level: number) => {
    const { engine, extensions } = await engines.full();
    const [value] = engine.stack(session.state, level);
    return { extensions, plot: extensions.isPlot(value) ? value : undefined };
  };
  return {
    stop(request: "interrupt" | "pause"): void {
      session.request = request;
    },
    async extend(): Promise<void> {
      await engines.full();
      session.show();
    },
    advise: (text: string, cursor: number, syntax: string): Advice =>
      adviceOf(session.tools, session.state, text, cursor, syntax),
    highlight: (text: string, syntax: string): Highlight[] =>
      session.tools.assistant.highlight(session.state, text, syntax),
    /** `count` rows from `first`, counted from the bottom. */
    rows(first: number, count: number): Row[] {
      const { state, tools } = session;
      const values = stacks.get(state) ?? tools.engine.stack(state);
      stacks.set(state, values);
      return rowsOf(tools, state, values.slice(first, first + count), values.length - first);
    },
    top: (): string | undefined =>
      session.tools.engine.stack(session.state, 1).map((value) => session.tools.engine.format(value, session.state))[0],
    figure: (level: number) => plotAt(level).then(({ extensions, plot }) => plot && extensions.figureOf(plot)),
    /** Nothing if that takes too long. */
    async zoomed(level: number, x: readonly number[], y: readonly number[]) {
      const { extensions, plot } = await plotAt(level);
      const zoomed = plot && extensions.zoomed(session.state, plot, x, y);
      return zoomed && extensions.figureOf(zoomed);
    },
    picture: (level: number) => plotAt(level).then(({ extensions, plot }) => plot && extensions.drawSvg(plot)),
    topics: (): Topic[] => session.tools.assistant.topics(),
    async search(query: string): Promise<readonly Word[]> {
      const help = (await engines.full()).assistant.help(query);
      if (help.kind === "word")
        return [help.word, ...(help.topic?.words ?? []).filter(({ name }) => name !== help.word.name)];
      return help.kind === "topic" ? help.topic.words : help.kind === "search" ? help.words : [];
    },
    steps: async (text: string) => stepsOf(await engines.full(), session.state, text),
    save: (history: boolean, indent: number): string =>
      JSON.stringify(session.tools.engine.save(session.state, { history }), null, indent),
    parseMacro: async (text: string, file: string): Promise<MacroFile> =>
      (await engines.full()).extensions.parseMacro(text, file),
    writeMacro: async (file: MacroFile): Promise<string> => (await engines.full()).extensions.writeMacro(file),
  };
}

export type Commands = ReturnType<typeof commandsOf>;
export type Queries = ReturnType<typeof queriesOf>;
