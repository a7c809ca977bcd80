// Sets, written as vectors of values and intervals. Inside, a set is the sorted list of the cuts at which it starts and
// stops, where a cut lies just before or just after a value. Every operation is then one sweep over two such lists.
import { endsOf, interval, isInterval, wholeEnds } from "@calc/core/forms";
import { formula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  type Integer,
  integer,
  isFloat,
  isInteger,
  isVector,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { at, sum, tabulate } from "@calc/core/linear";
import { INFINITY, negate } from "@calc/core/numbers";
import { compareValues } from "./order";

interface Cut {
  readonly value: Value;
  readonly after: boolean;
}

type Piece = readonly [start: Cut, stop: Cut];

function compareCuts(math: Calculator, x: Cut, y: Cut): number {
  return compareValues(math, x.value, y.value) || Number(x.after) - Number(y.after);
}

function membersOf(set: Value): readonly Value[] {
  return isVector(set) ? set.items : [set];
}

function pieceOf(member: Value): Piece {
  const [low, high] = endsOf(member);
  return [
    { value: low.value, after: !low.closed },
    { value: high.value, after: high.closed },
  ];
}

/** The pieces of the values for which `keeps` holds, given whether they are in each set. */
function sweep(math: Calculator, sets: readonly Value[], keeps: (inside: boolean[]) => boolean): Piece[] {
  const events = sets.flatMap((set, which) => {
    math.charge(60 * membersOf(set).length);
    return membersOf(set)
      .map(pieceOf)
      .filter(([start, stop]) => compareCuts(math, start, stop) < 0)
      .flatMap((piece) => piece.map((cut, side) => ({ cut, which, change: 1 - 2 * side })));
  });
  events.sort((x, y) => compareCuts(math, x.cut, y.cut));
  const depths = sets.map(() => 0);
  const pieces: Piece[] = [];
  let start: Cut | undefined;
  let first: Cut | undefined;
  events.forEach(({ cut, which, change }, index) => {
    depths[which] = at(depths, which) + change;
    first ??= cut;
    const next = events[index + 1];
    if (next && compareCuts(math, cut, next.cut) === 0) return;
    const inside = keeps(depths.map((depth) => depth > 0));
    if (start && !inside) pieces.push([start, first]);
    start = inside ? (start ?? first) : undefined;
    first = undefined;
  });
  return pieces;
}

function piecesOf(math: Calculator, set: Value): Piece[] {
  return sweep(math, [set], ([inside = false]) => inside);
}

function memberOf(math: Calculator, [start, stop]: Piece): Value {
  if (compareValues(math, start.value, stop.value) === 0) return start.value;
  return interval(math, { value: start.value, closed: !start.after }, { value: stop.value, closed: stop.after });
}

/** A set of just one interval is written as that interval. */
function written(members: readonly Value[]): Value {
  return members.length === 1 && isInterval(members[0]) ? members[0] : vector(members);
}

function combine(math: Calculator, sets: readonly Value[], keeps: (inside: boolean[]) => boolean): Value {
  return written(sweep(math, sets, keeps).map((piece) => memberOf(math, piece)));
}

type Run = [first: Value, last: Value];

/** The runs of consecutive integers in a set. An infinite end keeps its infinity. */
function runsOf(math: Calculator, set: Value): Run[] {
  const runs: Run[] = [];
  for (const piece of piecesOf(math, set)) {
    const [first, last] = wholeEnds(math, memberOf(math, piece));
    if (math.compare(first, last) > 0 || (isFloat(first) && math.equal(first, last))) continue;
    const previous = runs.at(-1);
    if (previous && math.equal(math.add(previous[1], 1), first)) previous[1] = last;
    else runs.push([first, last]);
  }
  return runs;
}

function sizeOf(math: Calculator, name: string, runs: readonly Run[]): Integer {
  const size = sum(
    math,
    runs.map(([first, last]) => math.add(math.sub(last, first), 1)),
  );
  if (isInteger(size)) return size;
  throw new CalcError("domain", `${name} needs a finite set of numbers`);
}

function toBits(math: Calculator, set: Value): Value {
  const runs = runsOf(math, set);
  if (runs[0] && math.compare(runs[0][0], 0) < 0)
    throw new CalcError("domain", "vpack needs a set with no negative numbers");
  const bit = (place: Value): Value => (isFloat(place) ? 0 : math.apply("lshift", 1, place));
  return sum(
    math,
    runs.map(([first, last]) => math.sub(bit(math.add(last, 1)), bit(first))),
  );
}

function fromBits(math: Calculator, bits: Integer): Value {
  // A bit of this is set wherever a run of ones starts or stops.
  const edges = integer(BigInt(bits) ^ (BigInt(bits) << 1n)).toString(2);
  math.charge(20 * edges.length);
  const places = [...edges].reverse().flatMap((digit, place) => (digit === "1" ? place : []));
  return written(
    tabulate(Math.ceil(places.length / 2), (index) => {
      const stop = places[2 * index + 1];
      const high = stop === undefined ? { value: INFINITY, closed: false } : { value: stop - 1, closed: true };
      return interval(math, { value: at(places, 2 * index), closed: true }, high);
    }),
  );
}

function binary(
  name: string,
  alias: string,
  what: string,
  sample: string,
  keeps: (x: boolean, y: boolean) => boolean,
): Operator {
  return defineOperator({
    name,
    aliases: [alias],
    effect: "x y -- set",
    summary: `The set of the values that are in ${what}.`,
    examples: { [`[1 2] [2 3] ${name}`]: sample },
    run: (math, x, y) => combine(math, [x, y], ([a = false, b = false]) => keeps(a, b)),
  });
}

function unary(
  names: string[],
  summary: string,
  example: [string, string],
  run: (math: Calculator, set: Value) => Value,
): Operator {
  const [name = "", ...aliases] = names;
  return defineOperator({
    name,
    aliases,
    effect: "set -- result",
    summary,
    examples: { [`${example[0]} ${name}`]: example[1] },
    run,
  });
}

export const sets: Operator[] = [
  binary("vunion", "union", "x or y", "[1 2 3]", (x, y) => x || y),
  binary("vint", "intersection", "both x and y", "[2]", (x, y) => x && y),
  binary("vdiff", "difference", "x but not y", "[1]", (x, y) => x && !y),
  binary("vxor", "symmetric_difference", "just one of x and y", "[1 3]", (x, y) => x !== y),
  unary(
    ["rdup", "unique"],
    "Sorts a vector, drops its repeats and merges its intervals.",
    ["[3 1 3]", "[1 3]"],
    (math, set) => math.apply("vunion", set, vector([])),
  ),
  unary(["vcompl", "complement"], "The reals that are not in a set.", ["[-inf .. 3)", "[3 .. inf]"], (math, set) =>
    math.apply("vdiff", math.apply("interval", negate(INFINITY), INFINITY), set),
  ),
  unary(["vfloor"], "The integers in a set, with runs as intervals.", ["[1 2 2.5 3]", "[1 .. 3]"], (math, set) =>
    written(runsOf(math, set).map(([first, last]) => math.apply("interval", first, last))),
  ),
  unary(["venum"], "The integers in a set, one by one.", ["[1 .. 4)", "[1 2 3]"], (math, set) => {
    const runs = runsOf(math, set);
    math.checkItems(Number(sizeOf(math, "venum", runs)));
    const spelled = (run: Run): Value[] => tabulate(Number(sizeOf(math, "venum", [run])), (i) => math.add(run[0], i));
    return vector(runs.flatMap(spelled));
  }),
  unary(["vcard"], "How many integers a set holds.", ["[1 .. 1e9]", "1000000000"], (math, set) =>
    sizeOf(math, "vcard", runsOf(math, set)),
  ),
  unary(["vspan"], "The smallest interval that holds a set.", ["[5 2 3]", "[2 .. 5]"], (math, set) => {
    const pieces = piecesOf(math, set);
    const [first, last] = [pieces[0], pieces.at(-1)];
    return first && last ? memberOf(math, [first[0], last[1]]) : math.apply("intv", 2, 0, 0);
  }),
  unary(["vpack"], "The integer whose set bits are the integers in a set.", ["[0 1 6]", "67"], toBits),
  defineOperator({
    name: "vunpack",
    effect: "bits:integer -- set",
    summary: "The set of the positions of an integer's set bits.",
    examples: { "67 vunpack": "[[0 .. 1] 6]" },
    run: fromBits,
  }),
  defineOperator({
    name: "member",
    names: { calc: "in" },
    effect: "x set -- truth",
    summary: "Whether a value, or all of an interval, is in a set.",
    examples: { "2 [1 .. 3] member": "true" },
    run(math, x, set) {
      if (sweep(math, [vector([x]), set], ([a = false, b]) => a && !b).length === 0) return true;
      return isSymbolic(x) ||
        membersOf(set)
          .flatMap(endsOf)
          .some((end) => isSymbolic(end.value))
        ? formula("member", [x, set])
        : false;
    },
  }),
];
