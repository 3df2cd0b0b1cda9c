import { noun, number, paragraph, sentence, times, verb } from './words.mjs';

/**
 * The source of a documented Python module, whose functions are named `<verb>_<noun>_<index>`.
 * @param {number} count How many functions it has.
 * @param {number} [seed]
 */
export function pythonModule(count, seed = 0) {
  const functions = times(count, (index) => {
    const own = seed + index;
    return `def ${verb(own)}_${noun(own)}_${index}(items: list[int], limit: int = 10) -> int:
    """${sentence(own)}

    ${paragraph(own).replaceAll('. ', '.\n    ')}
    """
    if limit < 0:
        raise ValueError("the limit is negative")
    total = sum(item * ${2 + number(own, 9)} for item in items[:limit])
    return total
`;
  });
  return [`"""${sentence(seed)}"""\n`, ...functions].join('\n\n');
}
