scrollproofClauses: 1
family: AWT fonts
source: The tutorial "Working with Fonts"
clauses:
  construct:
    strength: required
    rule: A font has the name, style and size in points that it was made with.
  logical-names:
    strength: required
    rule: Dialog, DialogInput, SansSerif, Serif and Monospaced are always there, each a family of its own.
  styles:
    strength: required
    rule: BOLD and ITALIC combine; isBold and isItalic test each, and isPlain holds when there is neither.
  odd-arguments:
    strength: original
    rule: An unknown name keeps its name and has the family Dialog; a null name is Default; an illegal style is plain.
    source: The original, as run
  other-names:
    strength: original
    rule: A logical name may be in any case, and TimesRoman, Helvetica and Courier mean Serif, SansSerif and Monospaced.
    source: The original, as run
  face-name:
    strength: original
    rule: A logical font's face is named family.style, and a font can be made from a face's name.
    source: The original, as run
  decode:
    strength: required
    rule: decode reads name-style-size, or the same with spaces; the style is plain and the size 12 where they are left out.
    source: The tutorial, and the API page of java.awt.Font
  decode-odd:
    strength: original
    rule: What decode cannot read as a style or a size belongs to the name, and a size of 0 is 12.
    source: The original, as run
  get-font:
    strength: required
    rule: getFont decodes a system property, and gives null or the default when there is no such property.
  equals:
    strength: required
    rule: Fonts are equal when name, style and size are, and equal fonts have equal hash codes.
  hash-code:
    strength: original
    rule: The hash code is the name's, combined with the style and the size by exclusive or.
    source: The original, as run
  to-string:
    strength: original
    rule: toString gives the family, the name, the style and the size.
    source: The original, as run
  lists:
    strength: required
    rule: The available families include the five logical ones, and getAllFonts gives a font for each face.
  component-font:
    strength: required
    rule: A component has the font that was set on it, or else its parent's, or else Dialog.
  own-faces:
    strength: platform
    rule: The reference draws with Arimo, Cousine and Tinos, and lists no font of the machine.
    source: The reference's own choice
