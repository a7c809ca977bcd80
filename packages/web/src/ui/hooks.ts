import { type Inputs, useEffect, useState } from "preact/hooks";
import type { Model, Playground } from "../client/playground";
import type { View } from "../view";

/** What every part of the page gets. */
export interface Props {
  readonly playground: Playground;
  readonly model: Model;
  readonly view: View;
}

/** The latest answer of the worker. Answers to earlier questions are dropped. */
export function useAnswer<Answer>(
  playground: Playground,
  ask: () => Promise<Answer | undefined>,
  inputs: Inputs,
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    ask().then(
      (found) => isWanted && setAnswer(() => found),
      (thrown) => playground.complain(thrown),
    );
    return () => {
      isWanted = false;
    };
  }, inputs);
  return answer;
}
