import { DecoderException } from '../errors.js';
import { BLOCK_DIRECTIONS, MAX_COMPONENT_BYTES } from './gameData.js';
import type { BlockDirection, CompoundTag, Cuboid6, Registry, Stack, Vector3 } from './gameData.js';
import { readNbt } from './nbt.js';
import { SequenceInput } from './SequenceInput.js';

/** Reads what an `MCDataOutput` wrote. */
export class MCDataInput extends SequenceInput {
  readUUID(): string {
    const hex = Array.from(this.readRaw(16), (byte) => byte.toString(16).padStart(2, '0')).join('');
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  /** The ordinal. */
  readEnum(): number {
    return this.readVarInt();
  }

  readDirection(): BlockDirection {
    return this.readOneOf(BLOCK_DIRECTIONS, 'the directions');
  }

  readResourceLocation(): string {
    return this.readString();
  }

  readVector(): Vector3 {
    return { x: this.readDouble(), y: this.readDouble(), z: this.readDouble() };
  }

  readCuboid(): Cuboid6 {
    return { min: this.readVector(), max: this.readVector() };
  }

  readVec3d(): Vector3 {
    return this.readVector();
  }

  readVec3f(): Vector3 {
    return { x: this.readFloat(), y: this.readFloat(), z: this.readFloat() };
  }

  readVec3i(): Vector3 {
    return { x: this.readSignedVarInt(), y: this.readSignedVarInt(), z: this.readSignedVarInt() };
  }

  readPos(): Vector3 {
    return this.readVec3i();
  }

  readCompoundNBT(): CompoundTag | null {
    return this.readBoolean() ? readNbt(this) : null;
  }

  readItemStack(): Stack | null {
    if (!this.readBoolean()) return null;
    return { id: this.readVarInt(), count: this.readVarInt(), tag: this.readCompoundNBT() };
  }

  readFluidStack(): Stack | null {
    return this.readItemStack();
  }

  readTextComponent(): unknown {
    const json = this.readString(MAX_COMPONENT_BYTES);
    try {
      return JSON.parse(json);
    } catch {
      throw new DecoderException('the text component is not JSON');
    }
  }

  readRegistryIdDirect(registry: Registry): string {
    return this.readOneOf(registry.entries, registry.name);
  }

  readRegistryId(registries: readonly Registry[]): string {
    const name = this.readResourceLocation();
    const registry = registries.find((each) => each.name === name);
    if (!registry) throw new DecoderException(`there is no registry ${name}`);
    return this.readRegistryIdDirect(registry);
  }

  private readOneOf<T>(values: readonly T[], among: string): T {
    const index = this.readVarInt();
    const value = values[index];
    if (value === undefined) throw new DecoderException(`${index} is not an id among ${among}`);
    return value;
  }
}
