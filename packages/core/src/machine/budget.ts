import { limitError } from "../errors/limit";
import type { Limits } from "../values/context";

/** The length of one burst of the interpreter. */
const LARGEST_GRANT = 500;

/** Counts the steps of one entry, across pauses. */
export class Budget {
  /** Steps that may be taken before `refuel` has to be asked. */
  fuel = 0;
  /** The steps taken when the fuel has run out. */
  private granted: number;
  private pauseAt = Infinity;

  constructor(
    private readonly limits: Limits,
    used = 0,
  ) {
    this.granted = used;
  }

  get used(): number {
    return this.granted - this.fuel;
  }

  reset(): void {
    this.grant(0);
  }

  pauseAfter(steps: number): void {
    this.pauseAt = this.used + Math.max(1, Math.ceil(steps) || 1);
    this.grant(this.used);
  }

  charge(steps: number): void {
    if (steps <= this.fuel) {
      if (steps > 0) this.fuel -= Math.ceil(steps) | 0;
      return;
    }
    const used = this.used + Math.ceil(steps);
    if (!Number.isFinite(used) || used > this.limits.steps) throw limitError("steps", this.limits);
    this.grant(used);
  }

  /** Grants more steps, or says that it is time to pause. */
  refuel(): boolean {
    if (this.used >= this.limits.steps) throw limitError("steps", this.limits);
    this.grant(this.used);
    return this.fuel > 0;
  }

  private grant(used: number): void {
    this.fuel = Math.max(0, Math.ceil(Math.min(LARGEST_GRANT, this.pauseAt - used, this.limits.steps - used))) | 0;
    this.granted = used + this.fuel;
  }
}
