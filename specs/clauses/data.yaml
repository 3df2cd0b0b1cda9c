scrollproofClauses: 1
family: MCDataOutput
source: The API page of CodeChickenLib's MCDataOutput
clauses:
  primitives:
    strength: required
    rule: Bytes, chars, shorts, ints, longs, floats, doubles and booleans are written big-endian, each after the last, and every write returns the stream.
  var-int:
    strength: required
    rule: A variable-length number has seven bits a byte, low bits first; a negative int takes five bytes and a negative long ten.
  signed-var-int:
    strength: required
    rule: A signed variable-length number is zigzag-coded, so that small negative numbers are short.
  arrays:
    strength: required
    rule: An array, or a part of one, is its length as a varint and then its elements.
  bad-part:
    strength: original
    rule: A part that does not lie within its array throws IndexOutOfBoundsException, and writes nothing.
    source: The original, as run
  append:
    strength: required
    rule: append writes bytes with no length, and writeByteBuf with one.
  buffers:
    strength: original
    rule: A buffer is written like the array of its type.
    source: The original, as run
  string:
    strength: required
    rule: A string is its UTF-8 bytes as an array; one over its limit, 32767 bytes by default, throws EncoderException and writes nothing.
  uuid:
    strength: original
    rule: A UUID is two longs, the high one first.
    source: The original, as run
  enums:
    strength: original
    rule: An enum or a direction is its ordinal as a varint, and a resource location is a string.
    source: The original, as run
  vectors:
    strength: original
    rule: A vector or Vec3d is three doubles, a cuboid two vectors, a Vec3f three floats, and a position or Vec3i three signed varints.
    source: The original, as run
  nbt:
    strength: original
    rule: NBT is a presence flag and then standard uncompressed NBT with an unnamed root.
    source: The original, as run
  stacks:
    strength: original
    rule: An item or fluid stack is a presence flag, its id and count as varints, and its NBT.
    source: The original, as run
  share-tag:
    strength: required
    rule: An item is written with its share tag, unless the whole tag is asked for.
  text-component:
    strength: original
    rule: A text component is its JSON, as a string of at most 262144 bytes.
    source: The original, as run
  registry:
    strength: required
    rule: A direct registry id is the entry's id alone; the other form has the registry's name before it.
  wrappers:
    strength: required
    rule: What is written to toDataOutput or toOutputStream is appended to the stream.
  damage:
    strength: platform
    rule: The reader throws DecoderException on bytes that run out or that no writer makes.
    source: The reference's own choice
