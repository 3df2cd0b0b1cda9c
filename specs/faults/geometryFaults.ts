import { IllegalStateException } from '../../core/errors.js';
import type { GeoParam } from '../../core/gui/GeoParam.js';
import { GuiElement } from '../../core/gui/GuiElement.js';
import { rectangle } from '../../core/shapes.js';
import type { Rectangle } from '../../core/shapes.js';
import { elementConstructor } from '../../harness/scenario/kinds/guiElements.js';
import { referenceFault } from './Specimen.js';
import type { Specimen } from './Specimen.js';

/** Lays out in the order of making, so a later element has no place yet when an earlier one asks. */
class OrderedElement extends GuiElement {
  private static made = 0;
  private static asking = Infinity;
  private readonly order = OrderedElement.made++;

  override getValue(param: GeoParam): number {
    const asker = OrderedElement.asking;
    if (asker < this.order) return 0;
    OrderedElement.asking = this.order;
    try {
      return super.getValue(param);
    } finally {
      OrderedElement.asking = asker;
    }
  }
}

const classes: Record<string, typeof GuiElement> = {
  'negative-coordinates-truncated': class extends GuiElement {
    override getPixelRectangle(): Rectangle {
      const snap = (edge: number): number => (edge < 0 ? Math.trunc(edge) : Math.round(edge));
      const [x, y] = [snap(this.xMin()), snap(this.yMin())];
      return rectangle(
        x,
        y,
        snap(this.xMin() + this.xSize()) - x,
        snap(this.yMin() + this.ySize()) - y,
      );
    }
  },
  'rounding-gap-between-neighbours': class extends GuiElement {
    override getPixelRectangle(): Rectangle {
      return {
        ...super.getPixelRectangle(),
        width: Math.round(this.xSize()),
        height: Math.round(this.ySize()),
      };
    }
  },
  'anchored-size-stale': class extends GuiElement {
    private widest = -Infinity;

    override getValue(param: GeoParam): number {
      if (param !== 'WIDTH') return super.getValue(param);
      this.widest = Math.max(this.widest, super.getValue(param));
      return this.widest;
    }

    override constrain(...args: Parameters<GuiElement['constrain']>): this {
      this.widest = -Infinity;
      return super.constrain(...args);
    }
  },
  'dependency-hidden-in-expression': OrderedElement,
  'implicit-cycle-undetected': class extends GuiElement {
    override getValue(param: GeoParam): number {
      try {
        return super.getValue(param);
      } catch (error) {
        if (
          param === 'WIDTH' &&
          error instanceof IllegalStateException &&
          error.message.includes('cycle')
        )
          return 0;
        throw error;
      }
    }
  },
};

export const geometryFaults: Specimen[] = Object.entries(classes).map(([name, Class]) =>
  referenceFault(name, 'gui.element', elementConstructor(Class)),
);
