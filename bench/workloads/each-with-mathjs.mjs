// The job of `calc each`, as one would write it with Papa Parse and mathjs: streamed, with the formula compiled once.
import { createReadStream, openSync, writeSync } from "node:fs";
import { all, create } from "mathjs";
import Papa from "papaparse";

const [formula, input, output] = process.argv.slice(2);
const math = create(all, { number: "BigNumber", precision: 34 });
const compiled = math.compile(formula);
const descriptor = openSync(output, "w");
const scope = new Map();
let names;

function extended(row) {
  if (!names) {
    names = row;
    return [...row, "total"];
  }
  for (let column = 1; column < names.length; column++) scope.set(names[column], math.bignumber(row[column]));
  return [...row, compiled.evaluate(scope).toFixed()];
}

Papa.parse(createReadStream(input, "utf8"), {
  delimiter: ",",
  skipEmptyLines: true,
  chunk({ data }) {
    if (data.length > 0) writeSync(descriptor, `${Papa.unparse(data.map(extended), { newline: "\n" })}\n`);
  },
});
