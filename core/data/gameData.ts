/** Plain data in place of the game's objects. */

export interface Vector3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface Cuboid6 {
  readonly min: Vector3;
  readonly max: Vector3;
}

/** In the order of their ordinals. */
export const BLOCK_DIRECTIONS = ['DOWN', 'UP', 'NORTH', 'SOUTH', 'WEST', 'EAST'] as const;

export type BlockDirection = (typeof BLOCK_DIRECTIONS)[number];

export type CompoundTag = Record<string, Tag>;

export type Tag =
  | { readonly byte: number }
  | { readonly short: number }
  | { readonly int: number }
  | { readonly long: bigint }
  | { readonly float: number }
  | { readonly double: number }
  | { readonly byteArray: Uint8Array }
  | { readonly string: string }
  | { readonly list: readonly Tag[] }
  | { readonly compound: CompoundTag }
  | { readonly intArray: readonly number[] }
  | { readonly longArray: readonly bigint[] };

/** Items or fluid. A count of 0 or less is the empty stack. */
export interface Stack {
  readonly id: number;
  readonly count: number;
  readonly tag?: CompoundTag | null;
  /** The part of an item's tag that a client needs; the whole tag when absent. */
  readonly shareTag?: CompoundTag | null;
}

/** An entry's id is its index. */
export interface Registry {
  readonly name: string;
  readonly entries: readonly string[];
}

export const MAX_STRING_BYTES = 32767;
export const MAX_COMPONENT_BYTES = 262144;
