export const percent = `
# Percentages and tax. A rate is a number of percent: 80 20 add-tax is 96.

# amount rate -- amount
macro percent-of     * 100 /
macro add-percent    100 + percent-of
macro less-percent   neg add-percent
macro add-tax        add-percent
macro remove-tax     100 + swap 100 * swap /
macro tax-included   over swap remove-tax -

# part whole -- rate
macro as-percent  swap 100 * swap /

# old new -- rate
macro percent-change  over - swap as-percent

# cost price -- rate
macro markup  percent-change
macro margin  dup rot - swap as-percent

# bill rate people -- each share, to the cent
{bill rate people} {bill rate add-percent people / 2 roundn} split-bill defun

# amount rate periods -- amount
{amount rate periods} {amount 1 rate 100 / + periods ^ *} compound defun
`;
