export const bmi = `
# Body mass index: 5 ft 7 in + , 175 lb , bmi

# Does nothing; it groups the words of a line for the eye.
macro ,

# Weights are kept in kilograms, and heights in metres.
macro kg
macro lb    0.45359237 *
macro st    14 * lb
macro ->kg
macro m
macro cm    100 /
macro in    0.0254 *
macro ft    12 * in
macro ->m

# height weight -- index
macro bmi  swap dup * /

# index -- 1 underweight, 2 normal weight, 3 overweight or 4 obese
{index} {1 index 18.5 ge + index 25 ge + index 30 ge +} classify-bmi defun

# index -- 1 or 0
macro underweight    classify-bmi 1 eq 0 +
macro normal-weight  classify-bmi 2 eq 0 +
macro overweight     classify-bmi 3 eq 0 +
macro obese          classify-bmi 4 eq 0 +
`;
