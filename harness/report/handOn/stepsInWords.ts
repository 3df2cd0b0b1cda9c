import { showValue } from '../../base/values/showValue.js';
import { isList, isMap } from '../../base/values/Value.js';
import type { Value } from '../../base/values/Value.js';
import type { Kind } from '../../scenario/kinds/Kind.js';
import type { KindTable } from '../../scenario/kinds/KindTable.js';
import { firstName, splitPath } from '../../scenario/splitPath.js';
import type { Aim, Pair, Step, Target } from '../../scenario/Step.js';

const FRAME_MS = 50;

/** A sentence a step, for a reader who does not know scenarios. Steps that only look are left out. On a page, `area` is the selector of what is watched. */
export function stepsInWords(steps: readonly Step[], kinds: KindTable, area?: string): string[] {
  const made = new Map<string, Kind>();
  const isAlone = area !== undefined || steps.filter((step) => 'new' in step).length === 1;
  const named = (path: string): string => {
    const [name = '', ...parts] = path
      .split('.')
      .map((part) => part.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
    const words = parts
      .join(' ')
      .replace(/(before|after)$/, '$1 the thumb')
      .replace('clear', 'content');
    if (area !== undefined && /^(content )?(width|height)$/.test(words)) return `its ${words}`;
    if (area !== undefined)
      return words === 'content' ? `\`${area}\`` : `the ${words} of \`${area}\``;
    return `the ${words || name}${isAlone || !words ? '' : ` of "${name}"`}`;
  };
  const valueOf = (value: Value): string => {
    if (isList(value)) return value.map(valueOf).join(', ');
    if (!isMap(value) || typeof value.read !== 'string')
      return typeof value === 'string' ? value : showValue(value);
    const { times = 1, plus = 0 } = value as { times?: number; plus?: number };
    return `${times === 1 ? '' : `${times} × `}${named(value.read)}${plus ? ` ${plus < 0 ? '−' : '+'} ${Math.abs(plus)}` : ''}`;
  };
  const fill = (template: string | undefined, args: readonly Value[]): string | undefined =>
    template?.replace(/\$(\d)/g, (_, place: string) => valueOf(args[Number(place) - 1] ?? null));
  const spot = (target: Target, { at, offset }: Aim = {}): string => {
    const where =
      typeof target !== 'string'
        ? `(${target.join(', ')})`
        : at
          ? `${named(target)}, ${percent(at[0])} across and ${percent(at[1])} down`
          : `the middle of ${named(target)}`;
    return offset ? `${where}, and from there ${shift(offset)}` : where;
  };
  return steps.flatMap((step): string | [] => {
    if ('new' in step) {
      const kind = kinds.named(step.new);
      const { args = [], as = '' } = step;
      made.set(as, kind);
      if (area !== undefined && step.new !== 'page') return [];
      const words =
        args.length === 0
          ? `Take the ${kind.name} as it is`
          : (fill(kind.construct?.words, args) ?? `Make a ${kind.name} from ${valueOf(args)}`);
      return `${words}${step.in ? `, inside "${step.in}"` : ''}${isAlone || !as ? '' : `; call it "${as}"`}.`;
    }
    if ('call' in step) {
      const [target, method] = splitPath(step.call);
      const { args = [] } = step;
      const template = made.get(target)?.methods.get(method)?.words;
      const isOfArea = area !== undefined && made.get(target)?.name !== 'page';
      const words = fill(
        isOfArea ? template?.replace('the view', `\`${area}\``).replace(' × ', ' by ') : template,
        args,
      );
      return words
        ? `${words}${isAlone ? '' : ` (on "${firstName(target)}")`}.`
        : `Call ${step.call}(${valueOf(args)}).`;
    }
    if ('move' in step) return `Move the pointer to ${spot(step.move, step)}.`;
    if ('moveBy' in step) return `Move the pointer ${shift(step.moveBy)}.`;
    if ('press' in step) return `Press the ${step.press} button, and hold it.`;
    if ('release' in step) return `Release the ${step.release} button.`;
    if ('click' in step)
      return `Click ${spot(step.click, step)}${step.button ? `, with the ${step.button} button` : ''}.`;
    if ('drag' in step)
      return `Drag from ${spot(step.drag, step)}, ${step.to ? `to ${spot(step.to)}` : shift(step.by ?? [0, 0])}.`;
    if ('wheel' in step)
      return `Turn the wheel ${step.wheel < 0 ? 'up' : 'down'} by ${Math.abs(step.wheel)} notch${Math.abs(step.wheel) === 1 ? '' : 'es'}${step.shift ? ', with Shift held' : ''}.`;
    if ('touch' in step) return `Put a finger on ${spot(step.touch, step)}.`;
    if ('pan' in step) return `Move the finger ${shift(step.pan)}.`;
    if ('lift' in step) return 'Lift the finger.';
    if ('key' in step) return `Press ${step.key}.`;
    if ('tick' in step) return `Wait ${step.tick * FRAME_MS} ms.`;
    return 'set' in step ? `Set ${showValue(step.set)}.` : [];
  });
}

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

function shift([x, y]: Pair): string {
  const ways = [
    x && `${Math.abs(x)} to the ${x < 0 ? 'left' : 'right'}`,
    y && `${Math.abs(y)} ${y < 0 ? 'up' : 'down'}`,
  ];
  return ways.filter(Boolean).join(' and ') || 'by nothing';
}
