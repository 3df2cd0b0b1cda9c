import { IllegalArgumentException } from '../errors.js';
import { BLOCK_DIRECTIONS, MAX_COMPONENT_BYTES } from './gameData.js';
import type { BlockDirection, CompoundTag, Cuboid6, Registry, Stack, Vector3 } from './gameData.js';
import { writeNbt } from './nbt.js';
import { SequenceOutput } from './SequenceOutput.js';
import { DataOutput, OutputStream } from './streams.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** CodeChickenLib's `MCDataOutput`, into memory. A write that throws leaves nothing behind. */
export class MCDataOutput extends SequenceOutput {
  writeUUID(uuid: string): this {
    if (!UUID.test(uuid)) throw new IllegalArgumentException(`${uuid} is not a UUID`);
    const bits = BigInt(`0x${uuid.replaceAll('-', '')}`);
    return this.writeLong(bits >> 64n).writeLong(bits);
  }

  writeEnum(ordinal: number): this {
    return this.writeVarInt(ordinal);
  }

  writeDirection(direction: BlockDirection): this {
    return this.writeEnum(BLOCK_DIRECTIONS.indexOf(direction));
  }

  writeResourceLocation(location: string): this {
    return this.writeString(location);
  }

  writeVector({ x, y, z }: Vector3): this {
    return this.writeDouble(x).writeDouble(y).writeDouble(z);
  }

  writeCuboid({ min, max }: Cuboid6): this {
    return this.writeVector(min).writeVector(max);
  }

  writeVec3d(vector: Vector3): this {
    return this.writeVector(vector);
  }

  writeVec3f({ x, y, z }: Vector3): this {
    return this.writeFloat(x).writeFloat(y).writeFloat(z);
  }

  writeVec3i({ x, y, z }: Vector3): this {
    return this.writeSignedVarInt(x).writeSignedVarInt(y).writeSignedVarInt(z);
  }

  writePos(position: Vector3): this {
    return this.writeVec3i(position);
  }

  writeCompoundNBT(tag: CompoundTag | null): this {
    return this.whole(() => {
      this.writeBoolean(tag !== null);
      if (tag) writeNbt(this, tag);
    });
  }

  writeItemStack(stack: Stack | null, limitedTag = true): this {
    const shared = limitedTag && stack?.shareTag !== undefined;
    return this.writeFluidStack(shared ? { ...stack, tag: stack.shareTag } : stack);
  }

  writeFluidStack(stack: Stack | null): this {
    if (!stack || stack.count <= 0) return this.writeBoolean(false);
    return this.whole(() => {
      this.writeBoolean(true).writeVarInt(stack.id).writeVarInt(stack.count);
      this.writeCompoundNBT(stack.tag ?? null);
    });
  }

  /** `component` is anything that has a JSON form. */
  writeTextComponent(component: unknown): this {
    return this.writeString(JSON.stringify(component), MAX_COMPONENT_BYTES);
  }

  writeRegistryIdDirect(registry: Registry, entry: string): this {
    const id = registry.entries.indexOf(entry);
    if (id < 0) throw new IllegalArgumentException(`${registry.name} does not hold ${entry}`);
    return this.writeVarInt(id);
  }

  writeRegistryId(registry: Registry, entry: string): this {
    return this.whole(() =>
      this.writeResourceLocation(registry.name).writeRegistryIdDirect(registry, entry),
    );
  }

  toDataOutput(): DataOutput {
    return new DataOutput(this);
  }

  toOutputStream(): OutputStream {
    return new OutputStream(this);
  }
}
