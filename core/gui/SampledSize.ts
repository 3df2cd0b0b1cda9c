import { ToolkitError } from '../errors.js';
import type { Axis } from '../shapes.js';
import { Constraint } from './Constraint.js';
import { PARAMS_OF } from './GeoParam.js';
import type { GuiElement } from './GuiElement.js';

/** The automatic size of a content element on one axis, measured once a tick. */
export class SampledSize {
  readonly constraint = Constraint.dynamic(() => this.read());
  private sample = 0;
  private measuring = false;
  private failure: ToolkitError | null = null;

  constructor(
    private readonly content: GuiElement,
    private readonly axis: Axis,
    private readonly measured: () => readonly GuiElement[],
  ) {}

  /** An error is kept for whoever next reads the size, as it is with any other constraint. */
  resample(): void {
    const { min, max, size } = PARAMS_OF[this.axis];
    const { content, constraint } = this;
    if (content.getConstraint(size) !== constraint || content.getConstraint(max)) return;
    this.failure = null;
    try {
      // The content's edge depends on the last sample: settle it before that goes.
      content.getValue(min);
      // Measuring from inside the constraint shows up a child that is bound to it as a cycle.
      this.measuring = true;
      constraint.markDirty();
      this.sample = constraint.get();
    } catch (error) {
      if (!(error instanceof ToolkitError)) throw error;
      this.failure = error;
    } finally {
      this.measuring = false;
    }
  }

  private read(): number {
    if (this.failure) throw this.failure;
    if (!this.measuring) return this.sample;
    const { min, max } = PARAMS_OF[this.axis];
    const edge = this.content.getValue(min);
    return this.measured().reduce((far, element) => Math.max(far, element.getValue(max) - edge), 0);
  }
}
