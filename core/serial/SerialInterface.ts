import type { CompoundTag } from '../data/gameData.js';

/** TIS-3D's passive 16-bit port. It acts only when its module calls it. */
export interface SerialInterface {
  canWrite(): boolean;
  write(value: number): void;
  canRead(): boolean;
  /** The value on offer; reading it does not consume it. */
  peek(): number;
  /** Finishes a read. */
  skip(): void;
  reset(): void;
  writeToNBT(tag: CompoundTag): void;
  readFromNBT(tag: CompoundTag): void;
}
