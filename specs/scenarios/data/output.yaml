scrollproof: 1
id: data.primitives
name: Whole numbers, high byte first
covers: [data.primitives]
steps:
  - { new: data.output, as: out }
  - { call: out.writeByte, args: [511], returns: { ref: out } }
  - { call: out.writeChar, args: [8364] }
  - { call: out.writeShort, args: [-2] }
  - { call: out.writeInt, args: [16909060] }
  - { call: out.writeLong, args: ['-9223372036854775807'] }
  - expect: { out.bytes: 'ff20acfffe010203048000000000000001' }
  - { new: data.input, as: in, args: ['ff20acfffe010203048000000000000001ff'] }
  - { call: in.readByte, returns: -1 }
  - { call: in.readChar, returns: 8364 }
  - { call: in.readShort, returns: -2 }
  - { call: in.readInt, returns: 16909060 }
  - { call: in.readLong, returns: '-9223372036854775807' }
  - { call: in.readUByte, returns: 255 }
  - expect: { in.available: 0 }
---
scrollproof: 1
id: data.primitives.floats
name: Floats, doubles and booleans
covers: [data.primitives]
steps:
  - { new: data.output, as: out }
  - { call: out.writeFloat, args: [1.5] }
  - { call: out.writeDouble, args: [-2] }
  - { call: out.writeFloat, args: [Infinity] }
  - { call: out.writeBoolean, args: [true] }
  - { call: out.writeBoolean, args: [false] }
  - expect: { out.bytes: '3fc00000c0000000000000007f8000000100' }
  - { new: data.input, as: in, args: ['3fc00000c0000000000000007f8000000100'] }
  - { call: in.readFloat, returns: 1.5 }
  - { call: in.readDouble, returns: -2 }
  - { call: in.readFloat, returns: Infinity }
  - { call: in.readBoolean, returns: true }
  - { call: in.readBoolean, returns: false }
---
scrollproof: 1
id: data.var-int
name: Varints at their boundaries
covers: [data.var-int]
steps:
  - { new: data.output, as: out }
  - { call: out.writeVarInt, args: [127] }
  - { call: out.writeVarInt, args: [128] }
  - { call: out.writeVarInt, args: [-1] }
  - { call: out.writeVarLong, args: ['127'] }
  - { call: out.writeVarLong, args: ['300'] }
  - { call: out.writeVarLong, args: ['-1'] }
  - expect: { out.bytes: '7f8001ffffffff0f7fac02ffffffffffffffffff01' }
  - { new: data.input, as: in, args: ['7f8001ffffffff0f7f8001ffffffffffffffffff01'] }
  - { call: in.readVarInt, returns: 127 }
  - { call: in.readVarInt, returns: 128 }
  - { call: in.readVarInt, returns: -1 }
  - { call: in.readVarLong, returns: '127' }
  - { call: in.readVarLong, returns: '128' }
  - { call: in.readVarLong, returns: '-1' }
---
scrollproof: 1
id: data.signed-var-int
name: Signed varints interleave the signs
covers: [data.signed-var-int]
steps:
  - { new: data.output, as: out }
  - { call: out.writeSignedVarInt, args: [-1] }
  - { call: out.writeSignedVarInt, args: [1] }
  - { call: out.writeSignedVarInt, args: [-2147483648] }
  - { call: out.writeSignedVarLong, args: ['-65'] }
  - { call: out.writeSignedVarLong, args: ['2'] }
  - expect: { out.bytes: '0102ffffffff0f810104' }
  - { new: data.input, as: in, args: ['0102ffffffff0f810104'] }
  - { call: in.readSignedVarInt, returns: -1 }
  - { call: in.readSignedVarInt, returns: 1 }
  - { call: in.readSignedVarInt, returns: -2147483648 }
  - { call: in.readSignedVarLong, returns: '-65' }
  - { call: in.readSignedVarLong, returns: '2' }
---
scrollproof: 1
id: data.arrays
name: Arrays of fixed-size elements
covers: [data.arrays]
steps:
  - { new: data.output, as: out }
  - { call: out.writeBytes, args: ['0102'] }
  - { call: out.writeChars, args: [[65]] }
  - { call: out.writeShorts, args: [[-1]] }
  - { call: out.writeInts, args: [[7, 8, 9], 1, 1] }
  - { call: out.writeLongs, args: [['5']] }
  - { call: out.writeFloats, args: [[1]] }
  - { call: out.writeDoubles, args: [[]] }
  - { call: out.writeBooleans, args: [[true, false]] }
  - expect: { out.bytes: '02010201004101ffff0100000008010000000000000005013f80000000020100' }
  - {
      new: data.input,
      as: in,
      args: ['02010201004101ffff0100000008010000000000000005013f800000014000000000000000020100'],
    }
  - { call: in.readBytes, returns: '0102' }
  - { call: in.readChars, returns: [65] }
  - { call: in.readShorts, returns: [-1] }
  - { call: in.readInts, returns: [8] }
  - { call: in.readLongs, returns: ['5'] }
  - { call: in.readFloats, returns: [1] }
  - { call: in.readDoubles, returns: [2] }
  - { call: in.readBooleans, returns: [true, false] }
---
scrollproof: 1
id: data.arrays.var
name: Arrays of varints
covers: [data.arrays]
steps:
  - { new: data.output, as: out }
  - { call: out.writeVarInts, args: [[1, 128]] }
  - { call: out.writeVarLongs, args: [['2']] }
  - { call: out.writeSignedVarInts, args: [[-1]] }
  - { call: out.writeSignedVarLongs, args: [['9', '-2'], 1, 1] }
  - expect: { out.bytes: '02018001010201010103' }
  - { new: data.input, as: in, args: ['02018001010201010103'] }
  - { call: in.readVarInts, returns: [1, 128] }
  - { call: in.readVarLongs, returns: ['2'] }
  - { call: in.readSignedVarInts, returns: [-1] }
  - { call: in.readSignedVarLongs, returns: ['-2'] }
---
scrollproof: 1
id: data.bad-part
name: A part outside its array is refused
covers: [data.bad-part]
steps:
  - { new: data.output, as: out }
  - { call: out.writeInts, args: [[1, 2], 1, 2], throws: IndexOutOfBoundsException }
  - { call: out.writeBytes, args: ['01', -1, 1], throws: IndexOutOfBoundsException }
  - { call: out.writeBytes, args: ['01', 0, -1], throws: IndexOutOfBoundsException }
  - expect: { out.bytes: '' }
  - { call: out.writeInts, args: [[1, 2], 2, 0] }
  - expect: { out.bytes: '00' }
---
scrollproof: 1
id: data.append
name: Appending has no length
covers: [data.append]
steps:
  - { new: data.output, as: out }
  - { call: out.append, args: ['0a0b'] }
  - { call: out.writeByteBuf, args: ['0c'] }
  - expect: { out.bytes: '0a0b010c' }
  - { new: data.input, as: in, args: ['0a0b0c'] }
  - { call: in.readRaw, args: [2], returns: '0a0b' }
---
scrollproof: 1
id: data.buffers
name: Buffers are written as arrays
covers: [data.buffers]
steps:
  - { new: data.output, as: out }
  - { call: out.writeByteBuffer, args: ['01'] }
  - { call: out.writeCharBuffer, args: [[2]] }
  - { call: out.writeShortBuffer, args: [[3]] }
  - { call: out.writeIntBuffer, args: [[4]] }
  - { call: out.writeLongBuffer, args: [['5']] }
  - { call: out.writeFloatBuffer, args: [[1]] }
  - { call: out.writeDoubleBuffer, args: [[2]] }
  - expect: { out.bytes: '01010100020100030100000004010000000000000005013f800000014000000000000000' }
---
scrollproof: 1
id: data.string
name: The limit counts bytes, not characters
covers: [data.string]
steps:
  - { new: data.output, as: out }
  - { call: out.writeString, args: ['é😀', 5], throws: EncoderException }
  - expect: { out.bytes: '' }
  - { call: out.writeString, args: ['é😀', 6] }
  - { call: out.writeString, args: [''] }
  - expect: { out.bytes: '06c3a9f09f988000' }
  - { new: data.input, as: in, args: ['06c3a9f09f98800003efbbbf026869'] }
  - { call: in.readString, args: [6], returns: 'é😀' }
  - { call: in.readString, returns: '' }
  - { call: in.readString, returns: "\ufeff" }
  - { call: in.readString, args: [1], throws: DecoderException }
---
scrollproof: 1
id: data.string.surrogate
name: Half a surrogate pair becomes a question mark
covers: [data.string]
steps:
  - { new: data.output, as: out }
  - { call: out.writeString, args: ["a\ud800"] }
  - expect: { out.bytes: '02613f' }
---
scrollproof: 1
id: data.uuid
name: A UUID is its sixteen bytes
covers: [data.uuid]
steps:
  - { new: data.output, as: out }
  - { call: out.writeUUID, args: [80112233-4455-6677-8899-AABBCCDDEE0F] }
  - expect: { out.bytes: '80112233445566778899aabbccddee0f' }
  - { call: out.writeUUID, args: [80112233-4455], throws: IllegalArgumentException }
  - { call: out.writeUUID, args: [x80112233-4455-6677-8899-aabbccddee0f], throws: IllegalArgumentException }
  - { call: out.writeUUID, args: [80112233-4455-6677-8899-aabbccddee0f0], throws: IllegalArgumentException }
  - { new: data.input, as: in, args: ['80112233445566778899aabbccddee0f'] }
  - { call: in.readUUID, returns: 80112233-4455-6677-8899-aabbccddee0f }
---
scrollproof: 1
id: data.enums
name: Ordinals and locations
covers: [data.enums]
steps:
  - { new: data.output, as: out }
  - { call: out.writeEnum, args: [200] }
  - { call: out.writeDirection, args: [DOWN] }
  - { call: out.writeDirection, args: [NORTH] }
  - { call: out.writeDirection, args: [EAST] }
  - { call: out.writeResourceLocation, args: ['a:b'] }
  - expect: { out.bytes: 'c80100020503613a62' }
  - { new: data.input, as: in, args: ['c80101030403613a6206'] }
  - { call: in.readEnum, returns: 200 }
  - { call: in.readDirection, returns: UP }
  - { call: in.readDirection, returns: SOUTH }
  - { call: in.readDirection, returns: WEST }
  - { call: in.readResourceLocation, returns: 'a:b' }
  - { call: in.readDirection, throws: DecoderException }
---
scrollproof: 1
id: data.vectors
name: Vectors of floats and of whole numbers
covers: [data.vectors]
steps:
  - { new: data.output, as: out }
  - { call: out.writeVec3f, args: [[1, 2, -2]] }
  - { call: out.writePos, args: [[1, -1, 64]] }
  - { call: out.writeVec3i, args: [[0, 2, -2]] }
  - expect: { out.bytes: '3f80000040000000c000000002018001000403' }
  - { new: data.input, as: in, args: ['3f80000040000000c000000002018001000403'] }
  - { call: in.readVec3f, returns: [1, 2, -2] }
  - { call: in.readPos, returns: [1, -1, 64] }
  - { call: in.readVec3i, returns: [0, 2, -2] }
---
scrollproof: 1
id: data.vectors.doubles
name: Vectors of doubles, and a cuboid
covers: [data.vectors]
steps:
  - { new: data.output, as: out }
  - { call: out.writeVector, args: [[1, 2, 3]] }
  - expect: { out.bytes: '3ff000000000000040000000000000004008000000000000' }
  - { new: data.output, as: other }
  - { call: other.writeVec3d, args: [[1, 2, 3]] }
  - expect: { other.bytes: { read: out.bytes } }
  - { new: data.output, as: box }
  - { call: box.writeCuboid, args: [[[0, 0, 0], [1, 2, 3]]] }
  - expect:
      { box.bytes: '0000000000000000000000000000000000000000000000003ff000000000000040000000000000004008000000000000' }
  - {
      new: data.input,
      as: in,
      args: ['0000000000000000000000000000000000000000000000003ff000000000000040000000000000004008000000000000'],
    }
  - { call: in.readCuboid, returns: [[0, 0, 0], [1, 2, 3]] }
  - { new: data.input, as: again, args: ['3ff000000000000040000000000000004008000000000000'] }
  - { call: again.readVec3d, returns: [1, 2, 3] }
---
scrollproof: 1
id: data.nbt
name: Numbers in NBT, and no NBT
covers: [data.nbt]
steps:
  - { new: data.output, as: out }
  - {
      call: out.writeCompoundNBT,
      args: [{ b: { byte: -1 }, s: { short: 2 }, i: { int: 3 }, l: { long: '4' }, f: { float: 1 }, d: { double: 2 } }],
    }
  - { call: out.writeCompoundNBT, args: [null] }
  - expect:
      {
        out.bytes: '010a000001000162ff02000173000203000169000000030400016c0000000000000004050001663f8000000600016440000000000000000000',
      }
  - {
      new: data.input,
      as: in,
      args:
        [
          '010a000001000162ff02000173000203000169000000030400016c0000000000000004050001663f80000006000164400000000000000000',
        ],
    }
  - {
      call: in.readCompoundNBT,
      returns: { b: { byte: -1 }, s: { short: 2 }, i: { int: 3 }, l: { long: '4' }, f: { float: 1 }, d: { double: 2 } },
    }
  - { new: data.input, as: none, args: ['00'] }
  - { call: none.readCompoundNBT, returns: null }
---
scrollproof: 1
id: data.nbt.nested
name: Arrays, strings, lists and compounds in NBT
covers: [data.nbt]
steps:
  - { new: data.output, as: out }
  - {
      call: out.writeCompoundNBT,
      args:
        [
          {
            a: { byteArray: '07' },
            t: { string: 'é' },
            l: { list: [{ short: 1 }, { short: 2 }] },
            e: { list: [] },
            c: { compound: {} },
            i: { intArray: [5] },
            g: { longArray: ['6'] },
          },
        ],
    }
  - expect:
      {
        out.bytes: '010a0000070001610000000107080001740002c3a90900016c0200000002000100020900016500000000000a000163000b00016900000001000000050c00016700000001000000000000000600',
      }
  - {
      new: data.input,
      as: in,
      args:
        [
          '010a0000070001610000000107080001740002c3a90900016c0200000002000100020900016500000000000a000163000b00016900000001000000050c00016700000001000000000000000600',
        ],
    }
  - {
      call: in.readCompoundNBT,
      returns:
        {
          a: { byteArray: '07' },
          t: { string: 'é' },
          l: { list: [{ short: 1 }, { short: 2 }] },
          e: { list: [] },
          c: { compound: {} },
          i: { intArray: [5] },
          g: { longArray: ['6'] },
        },
    }
---
scrollproof: 1
id: data.nbt.mixed
name: A list of mixed types is refused whole
covers: [data.nbt]
steps:
  - { new: data.output, as: out }
  - { call: out.writeByte, args: [9] }
  - { call: out.writeCompoundNBT, args: [{ l: { list: [{ int: 1 }, { byte: 1 }] } }], throws: EncoderException }
  - expect: { out.bytes: '09' }
---
scrollproof: 1
id: data.nbt.text
name: NBT text is modified UTF-8
covers: [data.nbt]
steps:
  - { new: data.output, as: out }
  - { call: out.writeCompoundNBT, args: [{ t: { string: "\0\x7f\x80\u07ff\u0800😀" } }] }
  - expect: { out.bytes: '010a0000080001740010c0807fc280dfbfe0a080eda0bdedb88000' }
  - { new: data.input, as: in, args: ['010a0000080001740010c0807fc280dfbfe0a080eda0bdedb88000'] }
  - { call: in.readCompoundNBT, returns: { t: { string: "\0\x7f\x80\u07ff\u0800😀" } } }
---
scrollproof: 1
id: data.stacks
name: Stacks, full and empty
covers: [data.stacks]
steps:
  - { new: data.output, as: out }
  - { call: out.writeItemStack, args: [{ id: 5, count: 300 }] }
  - { call: out.writeItemStack, args: [null] }
  - { call: out.writeFluidStack, args: [{ id: 1, count: 0 }] }
  - { call: out.writeFluidStack, args: [{ id: 2, count: 1, tag: {} }] }
  - expect: { out.bytes: '0105ac02000000010201010a000000' }
  - { new: data.input, as: in, args: ['0105ac020000010201010a000000'] }
  - { call: in.readItemStack, returns: { id: 5, count: 300, tag: null } }
  - { call: in.readItemStack, returns: null }
  - { call: in.readFluidStack, returns: { id: 2, count: 1, tag: {} } }
---
scrollproof: 1
id: data.share-tag
name: The share tag is the default
covers: [data.share-tag]
steps:
  - { new: data.output, as: out }
  - { call: out.writeItemStack, args: [{ id: 1, count: 1, tag: {}, shareTag: null }] }
  - expect: { out.bytes: '01010100' }
  - { call: out.writeItemStack, args: [{ id: 1, count: 1, tag: {}, shareTag: null }, false] }
  - { call: out.writeItemStack, args: [{ id: 1, count: 1, tag: {} }, true] }
  - expect: { out.bytes: '01010100010101010a000000010101010a000000' }
---
scrollproof: 1
id: data.text-component
name: A text component is its JSON
covers: [data.text-component]
steps:
  - { new: data.output, as: out }
  - { call: out.writeTextComponent, args: [{ text: hi }] }
  - expect: { out.bytes: '0d7b2274657874223a226869227d' }
  - { new: data.input, as: in, args: ['0d7b2274657874223a226869227d017b'] }
  - { call: in.readTextComponent, returns: { text: hi } }
  - { call: in.readTextComponent, throws: DecoderException }
---
scrollproof: 1
id: data.registry
name: Registry ids with and without the registry's name
covers: [data.registry]
steps:
  - { new: data.output, as: out }
  - { call: out.writeRegistryIdDirect, args: [{ name: 'r', entries: [air, stone] }, air] }
  - { call: out.writeRegistryId, args: [{ name: 'r', entries: [air, stone] }, stone] }
  - { call: out.writeRegistryId, args: [{ name: 'r', entries: [air, stone] }, gold], throws: IllegalArgumentException }
  - expect: { out.bytes: '00017201' }
  - { new: data.input, as: in, args: ['00017201017801'] }
  - { call: in.readRegistryIdDirect, args: [{ name: 'r', entries: [air, stone] }], returns: air }
  - {
      call: in.readRegistryId,
      args: [[{ name: q, entries: [] }, { name: 'r', entries: [air, stone] }]],
      returns: stone,
    }
  - { call: in.readRegistryId, args: [[{ name: 'r', entries: [air, stone] }]], throws: DecoderException }
---
scrollproof: 1
id: data.wrappers
name: An OutputStream appends
covers: [data.wrappers]
steps:
  - { new: data.output, as: out }
  - { call: out.writeByte, args: [1] }
  - { call: out.toOutputStream, as: stream }
  - { call: stream.write, args: [258] }
  - { call: stream.write, args: ['0304'] }
  - { call: stream.write, args: ['050607', 1, 1] }
  - expect: { out.bytes: '0102030406' }
---
scrollproof: 1
id: data.wrappers.data-output
name: A DataOutput appends
covers: [data.wrappers]
steps:
  - { new: data.output, as: out }
  - { call: out.toDataOutput, as: java }
  - { call: java.writeBoolean, args: [true] }
  - { call: java.writeByte, args: [2] }
  - { call: java.writeShort, args: [3] }
  - { call: java.writeChar, args: [4] }
  - { call: java.writeInt, args: [5] }
  - { call: java.writeLong, args: ['6'] }
  - { call: java.writeFloat, args: [1] }
  - { call: java.writeDouble, args: [2] }
  - { call: java.writeBytes, args: ['aé'] }
  - { call: java.writeChars, args: ['b'] }
  - { call: java.writeUTF, args: ['c'] }
  - expect: { out.bytes: '0102000300040000000500000000000000063f800000400000000000000061e90062000163' }
---
scrollproof: 1
id: data.damage
name: Damaged input is refused
covers: [data.damage]
steps:
  - { new: data.input, as: short, args: ['010203'] }
  - { call: short.readInt, throws: DecoderException }
  - { new: data.input, as: endless, args: ['808080808000'] }
  - { call: endless.readVarInt, throws: DecoderException }
  - { new: data.input, as: longer, args: ['8080808080808080808000'] }
  - { call: longer.readVarLong, throws: DecoderException }
  - { new: data.input, as: huge, args: ['ffffffff07'] }
  - { call: huge.readInts, throws: DecoderException }
  - { new: data.input, as: negative, args: ['ffffffff0f'] }
  - { call: negative.readBytes, throws: DecoderException }
  - { new: data.input, as: text, args: ['01ff'] }
  - { call: text.readString, throws: DecoderException }
  - { new: data.input, as: noRoot, args: ['0108000000'] }
  - { call: noRoot.readCompoundNBT, throws: DecoderException }
  - { new: data.input, as: noType, args: ['010a00000d000000'] }
  - { call: noType.readCompoundNBT, throws: DecoderException }
  - { new: data.input, as: lead, args: ['010a00018000'] }
  - { call: lead.readCompoundNBT, throws: DecoderException }
  - { new: data.input, as: follow, args: ['010a0002c34100'] }
  - { call: follow.readCompoundNBT, throws: DecoderException }
