// Values of every type: ordinary ones, those at the edges, and very large ones. Each is the RPN that makes it.
import { typeOf, type Value } from "@calc/core/kit";
import { roomy } from "./engines";

const words = (text: string): string[] => text.trim().split(/\s+/);
const lines = (text: string): string[] => text.trim().split(/\s*\n\s*|\s+\|\s+/);

/** What is printed of these reads back as the same value. */
export const LITERALS = [
  ...words(`
    0 1 -1 2 3 -2 7 10 36 64 100 -100 1000 5000 100000 -100000 9999999 2147483648 -4294967297 1000000000000
    9007199254740991 -9007199254740991 9007199254740993 -100000000000000000000000000000
    0.5 -0.5 2.5 0.999999999999 1.000000000001 1e-8 1e20 -1e20 1e308 1e400 1e-400 1e5000 -1e-5000 1e1000000 1e-1000000
    1e900000000000000 -1e900000000000000 1e-900000000000000 inf -inf nan
    1/3 -7/2 1/100000000000000000000000 1+2j -1j 0.5-1e-400j 1e400+1e400j 1+1e1000000j 1e-1000000+1j
    true false $x $y $pi $inf
    3_m -2.5_km/hr 20_degC 0_s 1e400_kg 30_deg 2026-12-21 2026-12-21T09:30 0001-01-01 9999-12-31 2h30m15s
    10+/-0.3 0+/-1e400
  `),
  ...lines(String.raw`
    "" | "a" | "x" | "12" | "1 +" | "km/hr" | "m^999999999" | "precision" | "__proto__" | "constructor" | "é😀\u0000\n" | "(((" | "UTC"
    [] | [[]] | [[] []] | [0] | [1 2] | [1 2 3] | [0 0 0] | [3 1.5 -2 1/3] | [1 [2 3]] | [nan inf] | ["a" true $x] | [$x $y] | [1_m 2_s]
    [1 2; 3 4] | [1 2; 2 4] | [1 2 3; 4 5 7] | [[1] [2]] | [[1 2] [3]] | [$x 1; 2 $y] | [1e1000000 1; 1 1e-1000000] | [1e15 -1e15]
    [100000 100000] | [1000000000000 3] | [-1 -2] | [1 2 3 4; 2 4 7 9]
    {} | {dup} | {dup *} | {+} | {drop} | {1 2 3} | {true} | {clear} | {break} | {"a"} | {undo} | {[]} | {nan} | {1 swap /}
    [1 .. 2] | [-1 .. 1] | [0 .. inf] | [-inf .. inf] | [1 .. 1000000000000] | [1e-1000000 .. 1e1000000]
    $(x + 1) | $(x^2 - 2) | $(x*y/(x - y)) | $(sin(x)^2 + ln(x)) | $(sqrt(x^2 + 1)) | $(1/x) | $(x^x) | $(exp(x)*x) | $(x < 3) | $(x^2 == y)
    $(x^1000000000 - 1) | $((x + y + 1)^5000) | $(sin(100000*x)) | $(x^(1/1000000007) + x) | $(1/(x^300 + 1)) | $(2^x + 1e1000000*x)
  `),
];

const BUILT = lines(`
  10 400 ^ | 7 30000 ^ | 3 30001 ^ neg | 2 1000000 ^ 1 - | 3 20000 ^ 2 30000 ^ frac | 1 7 20000 ^ frac
  3000 precision 2 sqrt | 3000 precision 1 1e-2900 + | 7 9000 ^ 3 9000 ^ complex
  "ab " {dup +} 15 times | "9" {dup +} 16 times | "(" {dup +} 16 times | " " {dup +} 17 times "." + | "m*" {dup +} 14 times "m" +
  1 300 seq | 1 20000 seq | 1 150000 seq | 1 2000 seq 0.37 * | 1 5000 seq {drop "abc"} map | 1 5000 seq {drop []} map
  7 30000 ^ n set 1 300 seq {drop n} map | "ab" {dup +} 16 times s set 1 300 seq {drop s} map
  1 60 seq r set r {r + inv} map | 1 3000 seq dup dup * list:2 | 1 3000 seq {dup list:2} map | 1 {list:1} 990 times | 1 {dup list:2} 17 times
  $x {sin} 300 times | $x {1 + inv} 100 times | 0 1 400 i {$x i ^ i * +} do | 1 1 40 i {$x i + *} do | $x {dup sin swap cos +} 11 times
  3 7 makemod | 0 1 makemod | 2.5 6.5 makemod | 5 7 3000 ^ makemod | 2 30 polar:2 | 1e400 1e-400 polar:2 | 1 -1 0 intv | 0 1 2 intv
  [1 4 9] plot | 2026-12-21 1e12 + | 2026-12-21 1e6 - | 2h30m15s 1e400 * | 3_m 1000 ^ | 3 2026-01-01 2026-12-31 intv | 1+2j 1 sdev | 10+/-0.3 1_m *
`);

/** In Calc's notation, as typed and not evaluated. */
const FORMULAS = lines(`
  uinf | f() | f(x, y) | <x : x + 1> | <#1 + #2> | x := y | [f(x) := f(x + 1)] | [a + b := b + a] | x => 1 | a_1 | x ? y : z | x = 1 && y != 2
  sin() | sin(1, 2, 3) | add() | mul(x) | pow(x) | div(1, 2, 3) | neg() | intv(x) | sdev() | lambda() | if(x) | subscr() | eq(x) | lt()
  sum(x) | sum(k, k, 1, 10^12) | integ(x) | deriv(f(x), x) | choriz(1) | cspace(10^9) | cvert([]) | string([-1]) | 0^0 | 1/0 | x % 0
  [x + y = 1, x - y = 2] | [x .. y] | x +/- y | 3 m + 2 s | (10^9)! | 10^10^10 | x^-2 + abs(x) | vec(x) | fact() | assign(x) | evalto()
`);

const IN_OTHER_SYNTAXES = [
  ...FORMULAS.map((text) => ["calc:quoted", text]),
  ["dc", "1.50"],
  ["dc", "_.000000000000000000000000000001"],
  ["dc", "2000k 2v"],
  ["keys", "' a + b c RET j 2"],
  ["keys", "[ 1 ,"],
  ["keys", "( 1 ;"],
];

export interface Sample {
  readonly text: string;
  readonly value: Value;
}

function sample([syntax, text]: string[]): Sample {
  const { state, error } = roomy.run(roomy.start(), text, { syntax });
  if (error) throw new Error(`${text}: ${error.message}`);
  return { text, value: roomy.stack(state)[0] };
}

const [array] = [...roomy.run(roomy.start(), "a[3] = 1.5", { syntax: "bc" }).state.now.variables.values()].filter(
  (value) => typeOf(value) === "table",
);

export const SAMPLES: readonly Sample[] = [
  ...[...LITERALS, ...BUILT].map((text) => sample(["rpn", text])),
  ...IN_OTHER_SYNTAXES.map(sample),
  { text: "a[3] = 1.5", value: array },
];
