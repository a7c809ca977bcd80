import { expect, test } from "vitest";
import { fragmentOf, stateIn } from "../../packages/web/src/client/link";
import { Chance, THOROUGH } from "./chance";
import { tight } from "./engines";
import { mutatedText } from "./mutation";
import { PARSERS } from "./parsers";
import { faultsOf } from "./verdict";

const timeout = 120_000 * THOROUGH;

test.each(PARSERS)("%s: changed input gives a result or a proper error", { timeout }, (_, trials) => {
  expect(faultsOf(trials(60 * THOROUGH))).toEqual([]);
});

test("a changed share link gives the same state, or says why it cannot", { timeout }, async () => {
  const chance = new Chance("links");
  const json = JSON.stringify(tight.save(tight.run(tight.start(), "1 2.5 {dup *} [1 2] $(x + 1)").state));
  const links = [await fragmentOf(json)];
  for (let round = 0; round < 100 * THOROUGH; round++) {
    const outcome = await stateIn(mutatedText(chance, links)).catch(({ message }) => message);
    if (outcome !== json) expect(outcome).toMatch(/^It (is damaged|is too large|was made by a newer)/);
  }
});
