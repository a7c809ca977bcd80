import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type Case, faultOf, titleOf } from "./case";
import { KNOWN_FAILURES } from "./known-failures";

const folder = new URL("cases/", import.meta.url);

describe.each(readdirSync(folder).filter((file) => file.endsWith(".jsonl")))("%s", (file) => {
  const lines = readFileSync(new URL(file, folder), "utf8").trim().split("\n");
  const cases: Case[] = lines.map((line) => JSON.parse(line));
  const known = KNOWN_FAILURES[file.replace(".jsonl", "")] ?? {};

  test.each(cases.map((recorded) => [titleOf(recorded), recorded] as const))("%s", async (title, recorded) => {
    const fault = await faultOf(recorded);
    if (Object.hasOwn(known, title)) expect(fault, "it passes: take it off the known failures").toBeDefined();
    else expect(fault).toBeUndefined();
  });

  test("each known failure is a case", () => {
    expect(cases.map(titleOf)).toEqual(expect.arrayContaining(Object.keys(known)));
  });
});
