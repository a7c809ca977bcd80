export const numberTheory = `
# Whole numbers.

# d n -- whether d divides n
macro divides  swap % 0 eq

# a b -- whether they have no common factor
macro coprime  gcd 1 eq

# n -- result
macro triangular      dup 1 + * 2 /
macro catalan-number  dup 2 * over choose swap 1 + /
macro fibonacci-number  0 1 rot {swap over +} times drop
macro lucas-number      2 1 rot {swap over +} times drop
macro digit-sum       abs 0 swap {dup 0 gt} {dup 10 % rot + swap 10 //} while drop
macro digital-root    {dup abs 9 gt} {digit-sum} while abs
macro reverse-digits  0 swap {dup 0 gt} {dup 10 % rot 10 * + swap 10 //} while drop

# n -- how many steps of halving or tripling and adding one lead to 1
macro collatz-steps  0 swap {dup 1 gt} {dup 2 % {3 * 1 +} {2 /} ifelse swap 1 + swap} while drop
`;
