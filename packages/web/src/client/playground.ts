import type { Notification, Outcome, Problem, View } from "../view";
import type { Commands } from "../worker/requests";
import { Connection } from "./connection";
import { stateIn } from "./link";
import { Shelf } from "./shelf";

export const SYNTAXES = { rpn: "RPN", infix: "Infix", keys: "Keys" } as const;
export type Syntax = keyof typeof SYNTAXES;

export const isSyntax = (name: string | null | undefined): name is Syntax => Object.hasOwn(SYNTAXES, name ?? "");

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  /** Shown in a field, ready to copy. */
  readonly link?: string;
  readonly action?: { readonly label: string; run(): void } | undefined;
}

/** All that the page shows. */
export interface Model {
  readonly view: View | undefined;
  readonly syntax: Syntax;
  readonly draft: string;
  readonly history: readonly string[];
  /** Why the last command failed. Its span is in the draft. */
  readonly problem: Problem | undefined;
  readonly output: string;
  /** Whether a command has been running long enough to be worth showing. */
  readonly isBusy: boolean;
  readonly notice: Notice | undefined;
  readonly announcement: string;
}

const BUSY_AFTER = 150;
/** How long a run gets to stop by itself before its worker is ended. */
const PATIENCE = 400;
const HISTORY_KEPT = 200;
const OUTPUT_KEPT = 50_000;

const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));

/** Ties the worker, the storage and the model together. It knows nothing of the DOM's layout, or of calculating. */
export class Playground {
  model: Model;
  readonly connection = new Connection((notification) => this.receive(notification));
  readonly shelf: Shelf | undefined;
  onChange = (): void => {};
  /** Called after the first command, when loading more no longer delays anything. */
  onUsed = (): void => {};
  /** Called when the tab has a stored workspace of its own. */
  onSaved = (): void => {};
  /** The last state, for a new worker. */
  private json: string | undefined;
  private readonly running = new Set<Promise<Outcome>>();
  private storageFailed = false;

  constructor({ storage, syntax = "rpn" }: { storage?: string | undefined; syntax?: Syntax | undefined }) {
    this.shelf = storage === undefined ? undefined : new Shelf(storage);
    this.model = {
      view: undefined,
      syntax,
      draft: "",
      history: [],
      problem: undefined,
      output: "",
      isBusy: false,
      notice: undefined,
      announcement: "",
    };
  }

  update(changes: Partial<Model>): void {
    this.model = { ...this.model, ...changes };
    this.onChange();
  }

  complain(thrown: unknown, context = ""): void {
    this.update({ notice: { text: `${context} ${messageOf(thrown)}`.trim(), isError: true } });
  }

  /** Loads the plug-ins, if they are not there yet. */
  extend(): void {
    this.connection.query("extend").catch((thrown) => this.complain(thrown));
  }

  /** Opens a stored workspace, by default the last one. One that cannot be read is left as it is. */
  async openWorkspace(wanted?: string): Promise<void> {
    const id = wanted ?? this.withShelf((shelf) => shelf.last());
    const workspace = id === undefined ? undefined : this.withShelf((shelf) => shelf.read(id));
    const problem = workspace ? await this.openState(workspace.state) : "It is damaged, or from a newer version.";
    if (workspace && problem === undefined) {
      this.withShelf((shelf) => shelf.adopt(id, workspace));
      this.onSaved();
      this.update({ history: workspace.history, syntax: isSyntax(workspace.syntax) ? workspace.syntax : "rpn" });
      return;
    }
    await this.openState(undefined);
    if (id !== undefined) this.complain(problem, "Your saved work could not be opened, and is kept as it is.");
  }

  /** Shows a state as a workspace of its own, which is stored once it changes. Returns what is wrong with it, if anything. */
  async openState(json: string | undefined): Promise<string | undefined> {
    const { status, problem } = await this.track(this.connection.command("open", json));
    if (status !== "done") return [problem?.message ?? "It was interrupted.", problem?.suggestion].join(" ").trim();
    this.json = json;
    this.shelf?.adopt();
    this.update({ output: "", problem: undefined, notice: this.storageFailed ? this.model.notice : undefined });
    return undefined;
  }

  async openLink(fragment: string): Promise<void> {
    const own = this.withShelf((shelf) => shelf.id ?? shelf.last());
    const problem = await stateIn(fragment).then((json) => this.openState(json), messageOf);
    if (problem === undefined) {
      const action =
        own === undefined ? undefined : { label: "Back to my work", run: () => void this.openWorkspace(own) };
      this.update({
        notice: { text: "This is a shared state. Nothing has run, and your own work is untouched.", action },
      });
      return;
    }
    if (!this.model.view) await this.openWorkspace();
    this.complain(problem, "This link cannot be opened.");
  }

  /** Runs a command, and shows and announces how it went. */
  async run<Name extends keyof Commands>(name: Name, ...args: Parameters<Commands[Name]>): Promise<Outcome> {
    const outcome = await this.quietly(name, ...args);
    this.update({ problem: outcome.problem && { ...outcome.problem, span: undefined } });
    return outcome;
  }

  /** Runs a command whose caller shows any problem itself. */
  async quietly<Name extends keyof Commands>(name: Name, ...args: Parameters<Commands[Name]>): Promise<Outcome> {
    const outcome = await this.track(this.connection.command(name, ...args));
    const top = this.model.view?.rows.at(-1)?.text.slice(0, 200) ?? "The stack is empty";
    const said = { done: top, paused: "Paused", interrupted: "Interrupted", waiting: "", error: "", incomplete: "" };
    this.update({ announcement: said[outcome.status] });
    this.onUsed();
    return outcome;
  }

  /** Enters the draft. It is cleared at once, so typing can go on, and comes back if the entry fails. */
  async submit(text = this.model.draft, syntax: string = this.model.syntax): Promise<void> {
    if (text.trim() === "") return;
    const { history } = this.model;
    this.update({
      draft: "",
      problem: undefined,
      history: [...history.filter((line) => line !== text), text].slice(-HISTORY_KEPT),
    });
    const { status, problem } = await this.quietly("enter", text, syntax, false);
    const isFree = this.model.draft === "";
    if (status === "incomplete") this.update({ draft: `${text}\n${this.model.draft}`, history });
    else if (problem)
      this.update({
        draft: isFree ? text : this.model.draft,
        problem: isFree ? problem : { ...problem, span: undefined },
      });
  }

  /** A worker that is inside one long operator cannot answer, and is replaced. */
  async interrupt(): Promise<void> {
    const running = [...this.running];
    void this.connection.query("stop", "interrupt");
    await new Promise((resolve) => setTimeout(resolve, PATIENCE));
    if (!running.some((command) => this.running.has(command))) return;
    this.connection.restart();
    await this.connection.command("open", this.json);
    this.extend();
  }

  private async track(command: Promise<Outcome>): Promise<Outcome> {
    this.running.add(command);
    const timer = setTimeout(() => this.update({ isBusy: true }), BUSY_AFTER);
    const outcome = await command;
    clearTimeout(timer);
    this.running.delete(command);
    if (this.running.size === 0) this.update({ isBusy: false });
    return outcome;
  }

  private receive(notification: Notification): void {
    if (notification.kind === "view") this.update({ view: notification.view });
    else if (notification.kind === "output")
      this.update({ output: (this.model.output + notification.text).slice(-OUTPUT_KEPT) });
    else this.store(notification.json);
  }

  /** Stores a state that was opened, without waiting for it to change. */
  keep(): void {
    if (this.json !== undefined) this.store(this.json);
  }

  private store(state: string): void {
    this.json = state;
    this.onSaved();
    const { syntax, history } = this.model;
    const moved = this.withShelf((shelf) =>
      shelf.save({ state, syntax, history, label: history.at(-1)?.slice(0, 80) ?? "" }),
    );
    if (moved !== undefined) this.storageFailed = false;
    if (moved)
      this.update({
        notice: {
          text: "Another tab changed this workspace, so this tab goes on in a copy. Both are listed under State.",
        },
      });
  }

  withShelf<Answer>(use: (shelf: Shelf) => Answer): Answer | undefined {
    try {
      return this.shelf && use(this.shelf);
    } catch (thrown) {
      const cause = thrown instanceof DOMException && thrown.name === "QuotaExceededError" ? "full" : "blocked";
      if (!this.storageFailed)
        this.complain(
          `The browser's storage is ${cause}, so your work will not survive a reload. Download it to keep it.`,
        );
      this.storageFailed = true;
      return undefined;
    }
  }
}
