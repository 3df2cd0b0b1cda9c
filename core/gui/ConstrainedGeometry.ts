import { IllegalStateException } from '../errors.js';
import { AXES, rectangle } from '../shapes.js';
import type { Axis, Point, Rectangle } from '../shapes.js';
import { AxisConstraints } from './AxisConstraints.js';
import { Constraint } from './Constraint.js';
import { axisOf, GEO_PARAMS, PARAMS_OF } from './GeoParam.js';
import type { GeoParam, GeoRef } from './GeoParam.js';
import { placeOnAxis } from './placement.js';
import type { LayoutPos } from './placement.js';

const SLOT_OF = {
  LEFT: 'min',
  TOP: 'min',
  RIGHT: 'max',
  BOTTOM: 'max',
  WIDTH: 'size',
  HEIGHT: 'size',
} as const;

/** A box whose six parameters follow from constraints, two to an axis. */
export abstract class ConstrainedGeometry {
  private readonly axes = { X: new AxisConstraints(), Y: new AxisConstraints() };
  private name = 'element';
  private positionLocked = false;
  protected strict = false;

  abstract getParent(): ConstrainedGeometry | null;

  /** What errors call this element. */
  getName(): string {
    return this.name;
  }

  setName(name: string): this {
    this.name = name;
    return this;
  }

  constrain(param: GeoParam, constraint: Constraint | null): this {
    const axis = axisOf(param);
    const constraints = this.axes[axis];
    const slot = SLOT_OF[param];
    if (this.positionLocked && slot === 'min') {
      throw new IllegalStateException(`${this.name}.${param} belongs to its scroll view`);
    }
    if ((constraint?.axis() ?? axis) !== axis) {
      throw new IllegalStateException(`${this.name}.${param} cannot follow the other axis`);
    }
    if (this.strict && constraint && !constraints[slot] && constraints.count() >= 2) {
      throw new IllegalStateException(`${this.name}.${param} is a third constraint on its axis`);
    }
    constraint?.describeAs(() => `${this.name}.${param}`);
    constraints[slot] = constraint;
    return this;
  }

  getConstraint(param: GeoParam): Constraint | null {
    return this.axes[axisOf(param)][SLOT_OF[param]];
  }

  /** The content element of a scroll view keeps the position that the view gives it. */
  clearConstraints(): this {
    for (const param of GEO_PARAMS) {
      if (!this.positionLocked || SLOT_OF[param] !== 'min') this.constrain(param, null);
    }
    return this;
  }

  /** In strict mode, throws unless each axis has exactly two constraints. */
  validate(): void {
    for (const axis of AXES) this.checked(axis);
  }

  clearGeometryCache(): void {
    this.axes.X.markDirty();
    this.axes.Y.markDirty();
  }

  get(parameter: GeoParam): GeoRef {
    return { parameter, get: () => this.getValue(parameter) };
  }

  getValue(param: GeoParam): number {
    const constraints = this.checked(axisOf(param));
    const slot = SLOT_OF[param];
    if (slot === 'size') return constraints.sizeValue();
    return slot === 'min' ? constraints.minValue() : constraints.maxValue();
  }

  xMin(): number {
    return this.getValue('LEFT');
  }

  xMax(): number {
    return this.getValue('RIGHT');
  }

  xSize(): number {
    return this.getValue('WIDTH');
  }

  yMin(): number {
    return this.getValue('TOP');
  }

  yMax(): number {
    return this.getValue('BOTTOM');
  }

  ySize(): number {
    return this.getValue('HEIGHT');
  }

  xCenter(): number {
    return this.xMin() + this.xSize() / 2;
  }

  yCenter(): number {
    return this.yMin() + this.ySize() / 2;
  }

  /** Puts the left edge at `x` on the screen; from then on it moves with the parent. */
  setXPos(x: number): this {
    return this.followParent('LEFT', x);
  }

  setYPos(y: number): this {
    return this.followParent('TOP', y);
  }

  setPos(x: number, y: number): this {
    return this.setXPos(x).setYPos(y);
  }

  setWidth(width: number): this {
    return this.constrain('WIDTH', Constraint.literal(width));
  }

  setHeight(height: number): this {
    return this.constrain('HEIGHT', Constraint.literal(height));
  }

  setSize(width: number, height: number): this {
    return this.setWidth(width).setHeight(height);
  }

  placeInside(reference: ConstrainedGeometry, position: LayoutPos, xOffset = 0, yOffset = 0): this {
    placeOnAxis(this, { reference, position, outside: false }, 'X', xOffset);
    placeOnAxis(this, { reference, position, outside: false }, 'Y', yOffset);
    return this;
  }

  placeOutside(
    reference: ConstrainedGeometry,
    position: LayoutPos,
    xOffset = 0,
    yOffset = 0,
  ): this {
    placeOnAxis(this, { reference, position, outside: true }, 'X', xOffset);
    placeOnAxis(this, { reference, position, outside: true }, 'Y', yOffset);
    return this;
  }

  /** Bound to the element: it reads the position anew each time. */
  getPosition(): Point {
    const read = (param: GeoParam): number => this.getValue(param);
    return {
      get x() {
        return read('LEFT');
      },
      get y() {
        return read('TOP');
      },
    };
  }

  /** Bound to the element, like `getPosition`. */
  getRectangle(): Rectangle {
    const read = (param: GeoParam): number => this.getValue(param);
    return {
      get x() {
        return read('LEFT');
      },
      get y() {
        return read('TOP');
      },
      get width() {
        return read('WIDTH');
      },
      get height() {
        return read('HEIGHT');
      },
    };
  }

  /** The rectangle as it is now. */
  bounds(): Rectangle {
    return rectangle(this.xMin(), this.yMin(), this.xSize(), this.ySize());
  }

  /** @internal */
  lockPosition(locked: boolean): void {
    this.positionLocked = locked;
  }

  private followParent(param: GeoParam, position: number): this {
    const edge = this.getParent()?.get(param);
    if (!edge) return this.constrain(param, Constraint.literal(position));
    return this.constrain(param, Constraint.relative(edge, position - edge.get()));
  }

  private checked(axis: Axis): AxisConstraints {
    const constraints = this.axes[axis];
    if (this.strict && constraints.count() !== 2) {
      const { min, max, size } = PARAMS_OF[axis];
      throw new IllegalStateException(
        `${this.name} has ${constraints.count()} of ${min}, ${max} and ${size}; strict mode needs 2`,
      );
    }
    return constraints;
  }
}
