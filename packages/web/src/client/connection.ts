import type { Notification, Outcome, Problem } from "../view";
import type { Commands, Queries } from "../worker/requests";

type Reply = { notification: Notification } | { id: number; answer?: unknown; problem?: Problem };

const plainProblem = (message: string): Problem => ({
  message,
  suggestion: undefined,
  span: undefined,
  detail: undefined,
});

/** Calls on the worker that has the engine. */
export class Connection {
  private worker: Worker;
  private readonly waiting = new Map<number, (reply: { answer?: unknown; problem?: Problem }) => void>();
  private lastId = 0;

  constructor(private readonly notify: (notification: Notification) => void) {
    this.worker = this.start();
  }

  /** A command never rejects: what goes wrong is in its outcome. */
  async command<Name extends keyof Commands>(name: Name, ...args: Parameters<Commands[Name]>): Promise<Outcome> {
    const { answer, problem } = await this.send(name, args);
    return (answer as Outcome | undefined) ?? { status: problem ? "error" : "interrupted", problem };
  }

  /** A query has no answer if the worker was ended meanwhile. */
  async query<Name extends keyof Queries>(
    name: Name,
    ...args: Parameters<Queries[Name]>
  ): Promise<Awaited<ReturnType<Queries[Name]>> | undefined> {
    const { answer, problem } = await this.send(name, args);
    if (problem) throw new Error([problem.message, problem.suggestion].filter(Boolean).join(" "));
    return answer as Awaited<ReturnType<Queries[Name]>> | undefined;
  }

  /** The only way to stop one long operator. The new worker has no state yet. */
  restart(): void {
    this.close();
    this.worker = this.start();
  }

  close(problem?: Problem): void {
    this.worker.terminate();
    for (const settle of this.waiting.values()) settle({ problem });
    this.waiting.clear();
  }

  private send(name: string, args: unknown[]): Promise<{ answer?: unknown; problem?: Problem }> {
    return new Promise((resolve) => {
      this.waiting.set(++this.lastId, resolve);
      this.worker.postMessage({ id: this.lastId, name, args });
    });
  }

  private start(): Worker {
    const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("notification" in data) this.notify(data.notification);
      else {
        this.waiting.get(data.id)?.(data);
        this.waiting.delete(data.id);
      }
    };
    worker.onerror = () =>
      this.close(plainProblem("The calculator could not be started. Reload the page to try again."));
    return worker;
  }
}
