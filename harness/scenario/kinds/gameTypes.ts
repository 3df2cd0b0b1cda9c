import { BLOCK_DIRECTIONS } from '../../../core/data/gameData.js';
import {
  byKey,
  deferred,
  listOf,
  mapOf,
  nullable,
  record,
  tuple,
} from '../../base/values/compounds.js';
import { bytes, double, int, long, oneOf, string, wholeNumber } from '../../base/values/scalars.js';
import type { ValueType } from '../../base/values/ValueType.js';

export const short = wholeNumber(-32768, 32767);
export const vector = tuple(['x', 'y', 'z'], double);
export const intVector = tuple(['x', 'y', 'z'], int);
export const cuboid = tuple(['min', 'max'], vector);
export const blockDirection = oneOf('direction', BLOCK_DIRECTIONS);

const nested = deferred('an NBT tag', (): ValueType => tag);

const tag: ValueType = byKey<unknown>('tag', {
  byte: record({ byte: wholeNumber(-128, 127) }),
  short: record({ short }),
  int: record({ int }),
  long: record({ long }),
  float: record({ float: double }),
  double: record({ double }),
  byteArray: record({ byteArray: bytes }),
  string: record({ string }),
  list: record({ list: listOf(nested) }),
  compound: record({ compound: mapOf(nested) }),
  intArray: record({ intArray: listOf(int) }),
  longArray: record({ longArray: listOf(long) }),
});

export const compoundTag = { ...mapOf(nested), label: 'an NBT compound' };
export const stack = {
  ...nullable(
    record(
      { id: int, count: int },
      { tag: nullable(compoundTag), shareTag: nullable(compoundTag) },
    ),
  ),
  openKeys: true,
};
export const registry = record({ name: string, entries: listOf(string) });
