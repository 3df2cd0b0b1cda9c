import type { Constraint } from './Constraint.js';

/** The up to three constraints of one axis, and the values that follow from them. */
export class AxisConstraints {
  min: Constraint | null = null;
  max: Constraint | null = null;
  size: Constraint | null = null;

  count(): number {
    return (this.min ? 1 : 0) + (this.max ? 1 : 0) + (this.size ? 1 : 0);
  }

  minValue(): number {
    if (this.min) return this.min.get();
    return this.max ? this.max.get() - (this.size?.get() ?? 0) : 0;
  }

  maxValue(): number {
    if (this.max) return this.max.get();
    return (this.min?.get() ?? 0) + (this.size?.get() ?? 0);
  }

  /** gui.geometry.over-constrained: two edges outrank a size. */
  sizeValue(): number {
    if (this.min && this.max) return this.max.get() - this.min.get();
    return this.size?.get() ?? 0;
  }

  markDirty(): void {
    this.min?.markDirty();
    this.max?.markDirty();
    this.size?.markDirty();
  }
}
