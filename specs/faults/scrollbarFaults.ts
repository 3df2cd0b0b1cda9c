import type { ScrollbarValues } from '../../core/awt/AbstractScrollbar.js';
import { Scrollbar } from '../../core/awt/Scrollbar.js';
import { INT_MAX } from '../../core/numbers.js';
import { scrollbarConstructor } from '../../harness/scenario/kinds/awtScrollbars.js';
import { referenceFault } from './Specimen.js';
import type { Specimen } from './Specimen.js';

function scrollbarFault(name: string, Class: typeof Scrollbar): Specimen {
  return referenceFault(name, 'awt.scrollbar', scrollbarConstructor(Class));
}

/** A bar that leaves one value as it was asked for, where only this rule would have changed it. */
function withoutRule(
  name: string,
  keep: (wanted: ScrollbarValues, right: ScrollbarValues) => Partial<ScrollbarValues> | false,
): Specimen {
  return scrollbarFault(
    name,
    class extends Scrollbar {
      protected override repair(wanted: ScrollbarValues): ScrollbarValues {
        const right = super.repair(wanted);
        return { ...right, ...keep(wanted, right) };
      }
    },
  );
}

export const scrollbarFaults: Specimen[] = [
  withoutRule(
    'awt-maximum-may-equal-minimum',
    ({ minimum, maximum }) => maximum === minimum && { maximum },
  ),
  withoutRule(
    'awt-span-may-overflow',
    ({ minimum, maximum }) => maximum - minimum > INT_MAX && { maximum },
  ),
  withoutRule('awt-visible-may-be-zero', ({ visible }) => visible === 0 && { visible }),
  withoutRule(
    'awt-visible-may-exceed-span',
    ({ visible }, right) => visible > right.visible && { visible },
  ),
  withoutRule(
    'awt-value-may-be-below-minimum',
    ({ value }, right) => value < right.minimum && { value },
  ),
  withoutRule(
    'awt-value-may-reach-maximum',
    ({ value }, right) => value > right.value && { value: Math.min(value, right.maximum) },
  ),
  scrollbarFault(
    'visible-amount-exceeds-range',
    class extends Scrollbar {
      private unlimited: number | undefined;

      override setVisibleAmount(visible: number): void {
        super.setVisibleAmount(visible);
        this.unlimited = visible > super.getVisibleAmount() ? visible : undefined;
      }

      override getVisibleAmount(): number {
        return this.unlimited ?? super.getVisibleAmount();
      }
    },
  ),
  scrollbarFault(
    'range-setter-order',
    class extends Scrollbar {
      override setMinimum(minimum: number): void {
        super.setMinimum(Math.min(minimum, this.getMaximum()));
      }
    },
  ),
];
