import { IllegalStateException } from '../errors.js';
import { clamp, toInt } from '../numbers.js';
import type { Axis } from '../shapes.js';
import { evaluate } from './evaluate.js';
import type { Cell } from './evaluate.js';
import { axisOf } from './GeoParam.js';
import type { GeoRef } from './GeoParam.js';

/** A fixed number, or a function that is asked again each frame. */
export type Amount = number | (() => number);

function amountOf(amount: Amount): number {
  return typeof amount === 'number' ? amount : amount();
}

/** A formula for one parameter of an element. Its value is cached until `markDirty`. */
export class Constraint {
  private keepsFraction = false;
  private clamped = false;
  private readonly cell: Cell = {
    value: undefined,
    evaluating: false,
    compute: () => {
      const value = this.formula(this.clamped);
      return this.keepsFraction ? value : toInt(value);
    },
    describe: () => 'a constraint',
  };

  protected constructor(
    private readonly boundAxis: Axis | null,
    private readonly formula: (clamped: boolean) => number,
  ) {}

  static literal(value: number): Constraint {
    return new Constraint(null, () => value);
  }

  static dynamic(supplier: () => number): Constraint {
    return new Constraint(null, () => supplier());
  }

  static match(reference: GeoRef): Constraint {
    return Constraint.relative(reference, 0);
  }

  static relative(reference: GeoRef, offset: Amount): Constraint {
    return new Constraint(axisOf(reference.parameter), () => reference.get() + amountOf(offset));
  }

  /** Position 0 is `start` and 1 is `end`. */
  static between(start: GeoRef, end: GeoRef, position: Amount, offset: Amount = 0): Constraint {
    const axis = axisOf(start.parameter);
    if (axis !== axisOf(end.parameter)) {
      throw new IllegalStateException(
        `${start.parameter} and ${end.parameter} are on different axes`,
      );
    }
    return new Constraint(axis, (clamped) => {
      const from = start.get();
      const span = end.get() - from;
      const fraction = amountOf(position);
      return from + span * (clamped ? clamp(fraction, 0, 1) : fraction) + amountOf(offset);
    });
  }

  static midPoint(start: GeoRef, end: GeoRef, offset: Amount = 0): Constraint {
    return Constraint.between(start, end, 0.5, offset);
  }

  get(): number {
    return this.cell.value ?? evaluate(this.cell);
  }

  /** The axis of its references; `null` when it has none and so suits either. */
  axis(): Axis | null {
    return this.boundAxis;
  }

  markDirty(): void {
    this.cell.value = undefined;
  }

  /** Keeps the fraction that is otherwise cut off. */
  precise(): this {
    this.keepsFraction = true;
    this.markDirty();
    return this;
  }

  /** Keeps the position of a `between` within 0 to 1. */
  clamp(): this {
    this.clamped = true;
    this.markDirty();
    return this;
  }

  /** @internal What to call it when it is part of a cycle. */
  describeAs(describe: () => string): void {
    this.cell.describe = describe;
  }
}
