export const geometry = `
# Lengths, areas and volumes.

# radius -- result
macro circumference  2 * pi *
macro circle-area    dup * pi *
macro sphere-area    circle-area 4 *
macro sphere-volume  dup sphere-area * 3 /

# radius height -- volume
macro cylinder-volume  swap circle-area *
macro cone-volume      cylinder-volume 3 /

# base height -- area
macro triangle-area  * 2 /

# Three sides -- the area of their triangle, by Heron's formula.
{a b c} {a b + c + b c + a - * a c + b - * a b + c - * sqrt 4 /} heron defun

# Two parallel sides and the distance between them -- area
macro trapezoid-area  rot rot + triangle-area

# Two points -- the distance between them
{x1 y1 x2 y2} {x2 x1 - y2 y1 - hypot} point-distance defun
`;
