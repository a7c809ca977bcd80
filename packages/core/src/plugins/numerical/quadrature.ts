// Tanh-sinh quadrature (Takahasi and Mori, 1974), which never touches the ends of a range and tolerates singularities
// there. A range on which it does not converge, such as one with a kink, is halved.
import { isNumeric, type Numeric, type Real } from "@calc/core/kit";
import { isFiniteNumber, isZero, negate, sign } from "@calc/core/numbers";
import { noSolution, type Search, type Workspace } from "./search";

/** A range of the variable t, where the integrand's argument is t itself or, in a tail, origin + direction / t. */
interface Piece {
  readonly from: Real;
  readonly to: Real;
  readonly tail?: { readonly origin: Real; readonly direction: number };
}

/** A node's distance from the nearer end, and its weight, both as shares of the range. */
type Node = readonly [distance: Real, weight: Real];

/** Nodes are offset by a third, so that none is the middle of the range, where removable singularities often are. */
const OFFSET = 1 / 3;
/** The last node is about 10^-2000 from the end. */
const REACH = 8;

class Quadrature {
  private readonly nodes = new Map<number, Node>();
  private readonly finest: number;
  /** The largest integral of |f| over a piece so far. Errors are measured against it. */
  scale: Real = 0;

  constructor(private readonly work: Workspace) {
    this.finest = Math.ceil(Math.log2(work.digits + 8)) + 1;
  }

  *integrate(piece: Piece, depth = 0): Search<Numeric> {
    const { work } = this;
    const width = work.sub(piece.to, piece.from);
    const sums = { value: 0 as Numeric, size: 0 as Real };
    let estimate: Numeric = 0;
    for (let level = 1; level <= this.finest; level++) {
      for (const side of [1, -1]) yield* this.sweep(piece, level, side, sums);
      const step = work.div(width, 2 ** level);
      const [previous, size] = [estimate, work.mul(sums.size, step)];
      estimate = work.mul(sums.value, step);
      const scale = work.less(this.scale, size) ? size : this.scale;
      const change = work.size(work.sub<Numeric>(estimate, previous));
      // Estimates that are tiny but unlike each other have only seen the foot of a peak.
      const steady = level === this.finest || !work.less(size, work.mul(change, 10));
      const converged = level > 2 && steady && work.negligible(change, scale);
      if (converged || (level === this.finest && !depth)) this.scale = scale;
      if (converged) return estimate;
    }
    if (depth > 4 * work.digits + 20) throw this.divergence();
    const middle = work.between(piece.from, piece.to, "0.5");
    const left = yield* this.integrate({ ...piece, to: middle }, depth + 1);
    return work.add(left, yield* this.integrate({ ...piece, from: middle }, depth + 1));
  }

  /** Adds the nodes of one side that are new at this level, until their terms no longer count. */
  private *sweep(piece: Piece, level: number, side: number, sums: { value: Numeric; size: Real }): Search<void> {
    const { work } = this;
    const [end, other] = side > 0 ? [piece.to, piece.from] : [piece.from, piece.to];
    const floor = work.div(this.scale, work.sub(piece.to, piece.from));
    // Far out in a tail, parts of an integrand would overflow long before the distance became negligible.
    const near = piece.tail && isZero(end) ? work.tenTo(-5) : work.tolerance;
    const first = Math.floor(-OFFSET * 2 ** level) + (side > 0 ? 1 : 0);
    let settled = true;
    for (let k = first; Math.abs(k) < (REACH + Math.log10(work.digits)) * 2 ** level; k += side) {
      if (level > 1 && k % 2 === 0) continue;
      const [distance, weight] = this.node(k / 2 ** level);
      const t = work.between(end, other, distance);
      // The precision tells no further nodes from the end. A coarse level may have jumped over the last that count.
      if (work.math.equal(t, end) && (settled || level < this.finest)) return;
      if (work.math.equal(t, end)) break;
      const term = work.mul(yield* this.integrand(piece, t), weight);
      sums.value = work.add(sums.value, term);
      sums.size = work.add(sums.size, work.size(term));
      settled = work.negligible(term, work.add(sums.size, floor));
      if (settled && work.less(distance, near)) return;
    }
    throw this.divergence();
  }

  private *integrand({ tail }: Piece, t: Real): Search<Numeric> {
    const { work } = this;
    const x = tail ? work.add(tail.origin, work.div(tail.direction, t)) : t;
    const y = yield [x];
    if (!isNumeric(y) || !isFiniteNumber(y)) {
      throw noSolution(`The integrand has no finite value at ${work.math.with({ precision: 12 }).format(x)}`);
    }
    return tail ? work.div(y, work.mul(t, t)) : y;
  }

  private node(place: number): Node {
    const { work } = this;
    const known = this.nodes.get(place);
    if (known) return known;
    const exp = (x: Real): Real => work.math.apply("exp", x) as Real;
    const grown = exp(
      work.size(work.div(work.float<Real>(3 * place * 2 ** this.finest + 2 ** this.finest), 3 * 2 ** this.finest)),
    );
    const shrunk = work.div(1, grown);
    // The usual factor of π/2 is arbitrary, and 3/2 serves as well.
    const distance = work.div(1, work.add(exp(work.div(work.mul(work.sub(grown, shrunk), 3), 2)), 1));
    const weight = work.mul(
      work.div(work.mul(work.add(grown, shrunk), 3), 2),
      work.mul(distance, work.sub(1, distance)),
    );
    this.nodes.set(place, [distance, weight]);
    return [distance, weight];
  }

  private divergence(): Error {
    return noSolution("The integral does not converge", "If the integrand has a singularity, split the range there.");
  }
}

function piecesOf(work: Workspace, from: Real, to: Real): Piece[] {
  const tail = (origin: Real, direction: number): Piece => ({ from: 0, to: 1, tail: { origin, direction } });
  if (!isFiniteNumber(from)) {
    const origin = isFiniteNumber(to) ? to : 0;
    return [...piecesOf(work, work.sub(origin, 1), to), tail(origin, -1)];
  }
  return isFiniteNumber(to) ? [{ from, to }] : [{ from, to: work.add(from, 1) }, tail(from, 1)];
}

/** The integral between two limits, which may be infinite. */
export function* integrate(work: Workspace, from: Real, to: Real): Search<Numeric> {
  if (Number.isNaN(sign(from) + sign(to))) throw noSolution("The limits of an integral cannot be nan");
  if (work.less(to, from)) return negate(yield* integrate(work, to, from));
  if (!work.less(from, to)) return 0;
  const quadrature = new Quadrature(work);
  let total: Numeric = 0;
  for (const piece of piecesOf(work, work.float(from), work.float(to)))
    total = work.add<Numeric>(total, yield* quadrature.integrate(piece));
  return work.negligible(work.mul(total, 1000), quadrature.scale) ? 0 : total;
}
