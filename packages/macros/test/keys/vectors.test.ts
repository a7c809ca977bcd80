import { expect, test } from "vitest";
import { shown, typed } from "../calculator";

// Each answer is the one that GNU Emacs 28 gives.
test.each([
  ["[1,2] [3] I |", "[3, 1, 2]"],
  ["1 RET 2 RET 4 n v p", "1 +/- 2"],
  ["1 RET 2 RET C-u -7 v p", "[1 .. 2)"],
  ["[1 .. 2) M-1 v u", "1; 2; -7"],
  ["_5 RET C-u -2 v u", "5; 180"],
  ["_3 RET 2 RET 3 RET C-u v x", "[2, 6, 18]"],
  ["[5,6,7] [1 .. 2] C-u v r", "[5, 6]"],
  ["[0,1,1] [1,2,3] H V H 2 RET", "[1, 5]"],
  ["[7,9] [2,4] V M b l", "[28, 144]"],
  ["[7,9] [2,4] V M f ]", "[9, 13]"],
  ["[7,9] [1,3] V M v b", "[[7], [9, 9, 9]]"],
  ["' <Mar 13, 2020> RET [2,4] V M t I", "[<Wed May 13, 2020>, <Mon Jul 13, 2020>]"],
  ["13 b u", "[0, [2 .. 3]]"],
  ["1 RET 2 RET 6 RET M-3 u M", "3"],
  ["[1,2,3] s t q RET ' q RET u M", "2"],
  ["[[1,2],[2,4],[4,5]] M-1 u C", "2.16666666667"],
  ["[1,2,3] I V U -", "[2, -1, 3]"],
  ["[[1,2],[3,4]] V R = *", "11"],
  ["[[1,2],[3,4]] V M V R +", "[3, 7]"],
  ["[[1,2],[3,4]] V M : V R *", "[3, 8]"],
  ["[1,2] ' x^2 RET V M $ RET", "[1, 4]"],
  ["[1,2] [3,4] V M 2 x f RET", "[f(1, 3), f(2, 4)]"],
  ["[1,2] [3,4] V I + X", "6"],
  ["' reduce(f,[1,2,3]), nest(sin,a,-2) RET", "f(f(1, 2), 3); arcsin(arcsin(a))"],
  ["' det([[a,b],[c,d]]) RET", "a d - b c"],
  ["' sqrt(-inf) RET", "(0, 1) inf"],
  ["1.23456 RET .001 RET M-0 c F", "21:17"],
])("%s leaves %s", (keys, stack) => expect(shown(typed(keys))).toBe(stack));
