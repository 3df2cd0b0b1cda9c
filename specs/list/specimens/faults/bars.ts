import { reported, specimen, type Specimen } from '../specimen.js';
import { moved, X, Y, type Axis, type Rectangle } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Bar } from '../widget/Pane.js';

const UNSEEN_ARROW = 8;

/** Bars and ranges that are wrong. */
export const BAR_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/bvaughn/react-window/issues/22',
    'rows-ignore-the-bar',
    'Rows are as wide as the whole list, so the vertical bar brings a horizontal one.',
    class extends List {
      protected override contentLength(axis: Axis): number {
        return axis === X ? (this.options.contentWidth ?? this.width) : super.contentLength(axis);
      }
    },
  ),
  reported(
    'https://github.com/emilk/egui/issues/7910',
    'bars-on-an-exact-fit',
    'At sizes that are not whole, content that just fits gets bars.',
    class extends List {
      protected override overflows(axis: Axis, room: number): boolean {
        return super.overflows(axis, Math.floor(room));
      }
    },
  ),
  reported(
    'https://github.com/godotengine/godot/issues/79994',
    'thumb-stops-short-of-the-gutter',
    'At either end the thumb leaves a gap in its gutter, kept for arrows that are not drawn.',
    class extends List {
      protected override arrowLength(): number {
        return 0;
      }
      protected override thumbStart(axis: Axis, travel: number): number {
        const gap = Math.min(UNSEEN_ARROW, travel / 4);
        return gap + super.thumbStart(axis, travel - 2 * gap);
      }
    },
  ),
  reported(
    'https://github.com/godotengine/godot/issues/33309',
    'bars-overlap',
    'The two bars overlap in the corner.',
    class extends List {
      protected override arrowLength(): number {
        return 0;
      }
      protected override corner(): number {
        return 0;
      }
    },
  ),
  reported(
    'https://github.com/JetBrains/compose-multiplatform/issues/47',
    'thumb-leaves-the-list',
    'Toward the end, the thumb is drawn over whatever lies below the list.',
    class extends List {
      protected override thumbStart(axis: Axis, travel: number): number {
        return super.thumbStart(axis, axis === Y ? this.height : travel);
      }
    },
  ),
  reported(
    'https://github.com/slint-ui/slint/issues/4013',
    'tiny-thumb',
    'On a very long list the thumb is too small to grab.',
    class extends List {
      protected override thumbLength(axis: Axis, track: number): number {
        return Math.max(1, (track * this.room(axis)) / this.contentLength(axis));
      }
    },
  ),
  reported(
    'https://github.com/tui-cs/Terminal.Gui/issues/4890',
    'bar-slides-sideways',
    'The vertical bar slides to the left as the list scrolls down.',
    class extends List {
      protected override strip(axis: Axis): Rectangle {
        return moved(super.strip(axis), axis === Y ? -this.y : 0, 0);
      }
    },
  ),
  reported(
    'https://github.com/AvaloniaUI/Avalonia/issues/12275',
    'thumb-lost-when-shown',
    'In a list that pops up after being hidden, the bar has no thumb and cannot be dragged.',
    class extends List {
      private wasHidden = false;
      override setVisible(isVisible: boolean): void {
        super.setVisible(isVisible);
        this.wasHidden ||= !isVisible;
      }
      protected override bar(axis: Axis): Bar | null {
        const bar = super.bar(axis);
        return bar && this.wasHidden ? { ...bar, thumb: null } : bar;
      }
    },
  ),
  reported(
    'https://github.com/dotnet/maui/issues/23698',
    'nothing-to-scroll',
    'The rows run on past the bottom, but the list has no range and cannot be scrolled.',
    class extends List {
      protected override contentLength(axis: Axis): number {
        return Math.min(super.contentLength(axis), axis === Y ? this.height : Infinity);
      }
    },
  ),
  specimen(
    'added-rows-bring-no-bar',
    'When added rows make a short list overflow, no bar appears until it is resized.',
    class extends List {
      private isUnaware = false;
      override insertRows(index: number, count: number, heights: number[]): void {
        this.isUnaware = !this.hasBar(Y);
        super.insertRows(index, count, heights);
      }
      override setSize(width: number, height: number): void {
        this.isUnaware = false;
        super.setSize(width, height);
      }
      protected override hasBar(axis: Axis): boolean {
        return !(axis === Y && this.isUnaware) && super.hasBar(axis);
      }
    },
  ),
];
