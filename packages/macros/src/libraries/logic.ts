export const logic = `
# Truth values as the numbers 1 and 0, so that they can go on into arithmetic.

# Does nothing; it groups the words of a line for the eye.
macro ,

# x -- 1 or 0
macro truth  bool {1} {0} ifelse
macro not    truth 1 swap -

# x y -- 1 or 0
macro and      truth swap truth *
macro or       truth swap truth + truth
macro nand     and not
macro nor      or not
macro xor      truth swap truth - truth
macro implies  swap not or

macro =   eq truth
macro !=  ne truth
macro <   lt truth
macro <=  le truth
macro >   gt truth
macro >=  ge truth

# Whether two numbers are less than 1e-8 apart.
macro ~  - abs 1e-8 <

# a b selector -- b if the selector is true, and otherwise a
macro mux  {swap} if drop
`;
