// The keys for units, dates and finance that the conformance cases leave out.
import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { CALC_MODES, keys } from "@calc/macros";
import { expect, test } from "vitest";

function type(text: string): { stack: string; output: string } {
  let output = "";
  const write = (written: string): void => {
    output += written;
  };
  const calc = createEngine({ plugins: [...plugins, keys], host: { write, now: () => Date.UTC(2026, 11, 21, 12) } });
  const result = calc.run(calc.start(CALC_MODES), text, { syntax: "keys" });
  return { stack: result.status === "error" ? result.error.message : calc.show(result.state).join(" ; "), output };
}

test.each([
  ["' 55 mph RET u c acre RET", "6.07562943521e-3 acre / (m s)"],
  ["' 100 km RET ' 3 hr RET / u b", "9.25925925926 m / s"],
  ["m f ' 100 km RET ' 3 hr RET / u b", "250:27 m / s"],
  [`9@ 6' 9" d z`, `9@ 6' 9"`],
  [`' 30@ 30' +/- 0@ 5' RET S`, "0.507538362961 +/- 1.25318881507e-3"],
  ["m U ' 5 km RET ' 300 m RET +", "5.3 km"],
  ["m h (3,4) c p", `(5; 53@ 7' 48.368475")`],
  ["' <Jan 3, 1991> RET M-2 d d YYYY RET d d 1 RET d d 2 RET", "<1991>"],
  ["' 980 cm/s^2 RET u c ms RET", "9.8e-4 cm / ms^2"],
  ["' 3 m/s RET u c (ft+in)/hr RET", "35433 ft / hr + 0.850393700787 in / hr"],
  ["' (3+/-0.1) m RET u c cm RET", "(300 +/- 10.) cm"],
  ["' 3 m RET u n s RET", "Cannot convert m to s: their dimensions differ"],
  ["2 u c in RET cm RET", "5.08"],
  ["20 u t degC RET degF RET", "68"],
  ["' 3 hr - 20 min RET u b", "9600 s"],
  ["' 2 km m RET u s", "2000 m^2"],
  ["' 3 s in N / kg cm RET u s", "7.62 N s / kg"],
  ["' round(1.6 in) RET u s", "2 in"],
  ["' 12345 Hz RET u a u s", "12.345 kHz"],
  ["u g in RET", "2.54 cm"],
  ["' [in,ft] RET s t Units RET 30 u 1 u 2", "2.5 ft"],
  ["' 2 m RET u d ft RET RET u u ft RET u c ft RET", "6.56167979003 ft"],
  ["0@ 10' 6\" RET c d c h", `0@ 10' 6."`],
  ["7.525 c h", `7@ 31' 30."`],
  ["m h 0.5 I S m d 0.5 I S", `30@ 0' 0." ; 30.`],
  ["2020 RET 3 RET 4 RET M-3 t D", "<Wed Mar 4, 2020>"],
  ["M-5 t N", "<7:00am Mon Dec 21, 2026>"],
  ["' <Jan 20, 2020> RET M-0 t M", "<Fri Jan 31, 2020>"],
  ["' <5pm Jul 20, 2020> RET t C PGT RET GMT RET", "<12:00am Tue Jul 21, 2020>"],
  ["d d 5 RET ' <3.4.2020> RET d d RET", "<Fri Apr 3, 2020>"],
  ["' <Jan 9, 2001> RET d d YYYY-MM-DD_hh:mm RET", "<2001-01-09>"],
  ["' [sat,sun,[9@ .. 17@]] RET s t Holidays RET ' <4pm Dec 13, 1991> RET 1.5 t +", "<12:00pm Tue Dec 17, 1991>"],
  ["' [sat,sun,date(y,12,25)] RET s t Holidays RET ' <Dec 24, 1991> RET 1 t +", "<Thu Dec 26, 1991>"],
  ["' [[<Dec 23, 1991> .. <Dec 27, 1991>)] RET s t Holidays RET ' <Dec 22, 1991> RET 1 t +", "<Fri Dec 27, 1991>"],
  ["' [sat,sun,[9@ .. 17@]] RET s t Holidays RET ' <3pm Mar 5, 2021> RET 3@ t +", "<4:00pm Fri Mar 5, 2021>"],
  ["' <Jul 4, 2023> RET s | Holidays RET s r Holidays RET", "[sat, sun, <Tue Jul 4, 2023>]"],
  ["' <Mar 5, 2021> RET n A", "<Fri Mar 5, 2021>"],
  ["' <3pm Mar 5, 2021> RET H F", "<12:00am Fri Mar 5, 2021>"],
  ["x time RET", `12@ 0' 0" mod 24@ 0' 0"`],
  ["3@ RET 4@ f h", `5@ 0' 0"`],
  ["3@ RET ' inf RET f n", `3@ 0' 0"`],
  ["1@ 2' 3\" RET d o :10 RET", `1@ 2' 3"`],
  ["(2;30@ 30')", "(2; 30.5)"],
  ["' 3 m cm, 3 m mm, 3 m^3 / km RET M-3 u s", "0.03 m^2 ; 3000 mm^2 ; 3e-9 km^2"],
  ["[2..5) f Q", "[1 .. 2]"],
  ["[2..5) ' inf RET +", "inf"],
  ["(2,3) ' inf RET +", "inf"],
  ["' -inf RET F ' inf RET 7 \\ ' uinf RET R", "-inf ; inf ; nan"],
  ["' 7 mod b RET RET 5 s l b RET", "7 mod b ; 2 mod 5"],
  ["' [.01% .. 100%] RET", "[1e-4 .. 1]"],
  ["[.5,2] c %", "[50.%, 200%]"],
  ["' idn(1) + 2, trn(5) RET", "3 ; 5"],
  ["' vint(x, y), polar(x), julian(x), irr(x) RET", "vint(x, y) ; polar(x) ; julian(x) ; irr(x)"],
  ["' fdiv(x, y), trn(x), relch(x, y) RET", "fdiv(x, y) ; trn(x) ; relch(x, y)"],
  ["255 RET I d 6 1 +", "256"],
  ["68 RET 25 M-% *", "17."],
  ["17 RET 68 / c %", "25.%"],
  ["0.1 RET 110 RET 121 RET M-2 b N", "200."],
  ["0.1 RET 1 RET 100 b #", "nper(0.1, 1, 100)"],
])("%s gives %s", (text, stack) => expect(type(text).stack).toBe(stack));

test.each([
  ["' 62 km^2/s RET u e", "kilometer squared per second"],
  ["' 16.5 ft RET u d rod RET Rod RET u p", '"16.5 ft" "rod" "Rod" defunit:3'],
  ["255 RET I d 6", "16#FF"],
  ["u v", "Nautical mile"],
])("%s prints %s", (text, output) => expect(type(text).output).toContain(output));
