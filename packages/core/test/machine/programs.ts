import fc from "fast-check";

const literal = fc.oneof(
  fc.integer({ min: -9, max: 9 }).map(String),
  fc.constantFrom(
    "2.5",
    "1/3",
    "9007199254740991",
    "12345678901234567890",
    "2j",
    "true",
    '"a"',
    "[1 2 3]",
    "[1 2; 3 4]",
  ),
);

const word = fc.constantFrom(
  ..."+ - * / % < == dup drop swap over rot neg depth not random x y f m str len".split(" "),
  ...["x set", "$y =", "y global", "x unset", '{drop} "set" defmacro', "list:2", "dup:=", "(x + 1)", "-:r"],
);

/** RPN programs that end, and that use every kind of frame. Many of them fail, which is wanted too. */
export const { program } = fc.letrec((tie) => ({
  program: fc.array(tie("phrase"), { maxLength: 5 }).map((phrases) => phrases.join(" ")),
  phrase: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: literal, weight: 4 },
    { arbitrary: word, weight: 4 },
    {
      weight: 4,
      arbitrary: fc
        .tuple(
          fc.constantFrom(
            "{A} eval",
            "{A} 3 times",
            "1 3 x {A} do",
            "[4 5] y {A} dolist",
            "dup 0 == {A} {B} ifelse",
            "{A} {1} if",
            "{A} {B} iferror",
            "{A 1 0 /} {B} iferror",
            "[1 2 3] {A} map",
            "[1 2 3] {A} filter",
            "[1 2 3] {A +} reduce",
            "[A]",
            "1 5 y {A y 2 == {break} if} do",
            "7 {x} {A} lambda eval",
          ),
          tie("program"),
          tie("program"),
        )
        .map(([shape, a, b]) => shape.replace(/[AB]/g, (hole) => (hole === "A" ? a : b))),
    },
  ),
}));

export const SETUP = "2 x set 3 y set {x} {x y * y set y} f defun {1 +} m defmacro 1 2 3 4 5 6 7 8";
