// Complete factorization over the integers.
import { gcd } from "../canonical/rational";
import { contentOf, polynomialGcd } from "./gcd";
import { liftFactor, Modular, type Residues } from "./modular";
import {
  balanced,
  fromSlots,
  integersOf,
  mainVariable,
  normOf,
  type Polynomial,
  type Ring,
  slotsOf,
  variablesOf,
} from "./ring";

export interface Factor {
  readonly base: Polynomial;
  readonly count: number;
}

/** The irreducible factors with positive leading coefficients. Their product times `integerContent` is the polynomial. */
export function factorize(ring: Ring, whole: Polynomial): Factor[] {
  if (typeof whole === "bigint") return [];
  const p = ring.cancel(whole, ring.integerContent(whole));
  const { variable, coefficients } = whole;
  const lowest = coefficients.findIndex((slot) => slot !== 0n);
  if (lowest > 0) {
    const rest = fromSlots(variable, coefficients.slice(lowest));
    return [{ base: fromSlots(variable, [0n, 1n]), count: lowest }, ...factorize(ring, rest)];
  }
  for (const each of variablesOf(p)) {
    const content = contentOf(ring, p, each);
    if (typeof content !== "bigint") return [content, ring.cancel(p, content)].flatMap((part) => factorize(ring, part));
    if (ring.coefficients(p, each).length === 2) return [{ base: p, count: 1 }];
  }
  const squareFree = ring.cancel(p, polynomialGcd(ring, p, ring.derivative(p)));
  const split = variablesOf(squareFree).length === 1 ? splitByStride : splitMultivariate;
  return split(ring, squareFree).map((base) => ({ base, count: multiplicity(ring, p, base) }));
}

function multiplicity(ring: Ring, p: Polynomial, factor: Polynomial): number {
  let count = 0;
  for (let rest = ring.divide(p, factor); rest !== undefined; rest = ring.divide(rest, factor)) count++;
  return count;
}

function leadOf(p: Polynomial): Polynomial {
  return slotsOf(p, mainVariable(p)).at(-1) ?? 1n;
}

/** More than twice any coefficient of a factor times the leading coefficient, after Mignotte and Gelfond. */
function coefficientBound(ring: Ring, p: Polynomial): bigint {
  const degrees = variablesOf(p).reduce((total, variable) => total + ring.coefficients(p, variable).length, 0);
  return (normOf(p) * normOf(leadOf(p))) << BigInt(degrees);
}

/** A polynomial in `x^k` is split as one in `x` first, which leaves smaller pieces with fewer combinations. */
function splitByStride(ring: Ring, p: Polynomial): Polynomial[] {
  const [variable, f] = [mainVariable(p), integersOf(p)];
  const common = Number(f.reduce((divisor, value, at) => (value === 0n ? divisor : gcd(divisor, BigInt(at))), 0n));
  if (common === 1 || f.length === 2) return splitUnivariate(ring, p);
  let stride = 2;
  while (common % stride !== 0) stride++;
  const thin = fromSlots(
    variable,
    f.filter((_, at) => at % stride === 0),
  );
  return splitByStride(ring, thin).flatMap((piece) => {
    const spread = integersOf(piece).flatMap((value) => [value, ...new Array<bigint>(stride - 1).fill(0n)]);
    return splitUnivariate(ring, fromSlots(variable, spread));
  });
}

/** So many primes are tried, to find one that splits a polynomial into few pieces. */
const PRIMES_TRIED = 3;

/** Zassenhaus's method: factor modulo a prime, lift, and find which pieces belong together. */
function splitUnivariate(ring: Ring, p: Polynomial): Polynomial[] {
  const f = integersOf(p);
  let best: { field: Modular; pieces: Residues[] } | undefined;
  for (let prime = 3, tried = 0; !best || (tried < PRIMES_TRIED && best.pieces.length > 4); prime += 2) {
    const field = new Modular(ring.meter, BigInt(prime));
    const image = field.reduce(f);
    if (!isPrime(prime) || image.length < f.length) continue;
    if (field.gcd(image, field.reduce(integersOf(ring.derivative(p)))).length > 1) continue;
    const pieces = field.factor(field.monic(image));
    if (!best || pieces.length < best.pieces.length) best = { field, pieces };
    tried++;
  }
  const { field, pieces } = best;
  if (pieces.length === 1) return [p];
  let modulus = field.modulus;
  for (const bound = coefficientBound(ring, p); modulus <= bound; ) modulus *= modulus;
  const wide = new Modular(ring.meter, modulus);
  const lifted = pieces.map((piece) => liftFactor(field, f, piece, modulus));
  return recombine(ring, p, lifted, (rest, chosen) => {
    const product = chosen.reduce((total, piece) => wide.mul(total, piece), integersOf(leadOf(rest)));
    return fromSlots(
      mainVariable(p),
      product.map((value) => balanced(value, modulus)),
    );
  });
}

function isPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

/** Gives the last variable so large a value that factors can be read back from the digits of the result's factors. */
function splitMultivariate(ring: Ring, p: Polynomial): Polynomial[] {
  const variable = variablesOf(p).at(-1) ?? 0;
  const point = coefficientBound(ring, p) + 1n;
  const pieces = factorize(ring, ring.evaluate(p, variable, point))
    .filter(({ base }) => mainVariable(base) === mainVariable(p))
    .flatMap(({ base, count }) => new Array<Polynomial>(count).fill(base));
  return recombine(ring, p, pieces, (rest, chosen) => {
    const product = ring.product(chosen);
    const scale = ring.cancel(ring.evaluate(leadOf(rest), variable, point), leadOf(product));
    return ring.interpolate(ring.mul(scale, product), variable, point);
  });
}

/** Finds the true factors among the products of pieces, trying the smallest sets first. */
function recombine<Piece>(
  ring: Ring,
  p: Polynomial,
  pieces: readonly Piece[],
  assemble: (p: Polynomial, chosen: readonly Piece[]) => Polynomial,
  smallest = 1,
): Polynomial[] {
  for (let size = smallest; 2 * size <= pieces.length; size++) {
    for (const places of subsets(pieces.length, size)) {
      const multiple = assemble(
        p,
        pieces.filter((_, at) => places.includes(at)),
      );
      const candidate = ring.cancel(multiple, contentOf(ring, multiple, mainVariable(p)));
      const rest = ring.divide(p, candidate);
      const others = pieces.filter((_, at) => !places.includes(at));
      if (rest !== undefined) return [candidate, ...recombine(ring, rest, others, assemble, size)];
    }
  }
  return [p];
}

function* subsets(count: number, size: number): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let last = size - 1; last < count; last++)
      for (const others of subsets(last, size - 1)) yield [...others, last];
}
