import { problemOf } from "./describe";
import { commandsOf, queriesOf } from "./requests";
import { Session } from "./session";

type Handler = (...args: never[]) => unknown;

const session = new Session((notification) => self.postMessage({ notification }));
const commands = new Map<string, Handler>(Object.entries(commandsOf(session)));
const queries = new Map<string, Handler>(Object.entries(queriesOf(session)));
let queue: Promise<unknown> = Promise.resolve();

self.onmessage = ({ data: { id, name, args } }: MessageEvent<{ id: number; name: string; args: never[] }>) => {
  const command = commands.get(name);
  const answered = (command ? queue : Promise.resolve())
    .then(() => (command ?? queries.get(name))?.(...args))
    .then(
      (answer) => self.postMessage({ id, answer }),
      (thrown) => self.postMessage({ id, problem: problemOf(thrown) }),
    );
  if (command) queue = answered;
};
