import { isComplex, isFloat, type Numeric, type Real } from "../values/value";

/** A complex number, or a real one if the imaginary part is zero. */
export function complex(re: Real, im: Real): Numeric {
  return im === 0 || (isFloat(im) && im.isZero()) ? re : { type: "complex", re, im };
}

export function realPart(x: Numeric): Real {
  return isComplex(x) ? x.re : x;
}

export function imaginaryPart(x: Numeric): Real {
  return isComplex(x) ? x.im : 0;
}

/** Applies a function of reals to both parts of a number. */
export function mapParts(x: Numeric, change: (part: Real) => Real): Numeric {
  return isComplex(x) ? complex(change(x.re), change(x.im)) : change(x);
}
