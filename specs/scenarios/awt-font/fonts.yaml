scrollproof: 1
id: awt.font.construct
name: A font keeps its name, style and size
covers: [awt.font.construct]
steps:
  - { new: awt.font, as: font, args: [Serif, BOLD, 14] }
  - expect: { font.name: Serif, font.style: BOLD, font.size: 14, font.size2D: 14 }
---
scrollproof: 1
id: awt.font.logical-names
name: The five logical fonts are families
covers: [awt.font.logical-names]
steps:
  - { new: awt.font, as: a, args: [Dialog, PLAIN, 12] }
  - { new: awt.font, as: b, args: [DialogInput, PLAIN, 12] }
  - { new: awt.font, as: c, args: [SansSerif, PLAIN, 12] }
  - { new: awt.font, as: d, args: [Serif, PLAIN, 12] }
  - { new: awt.font, as: e, args: [Monospaced, PLAIN, 12] }
  - expect: { a.family: Dialog, b.family: DialogInput, c.family: SansSerif, d.family: Serif, e.family: Monospaced }
---
scrollproof: 1
id: awt.font.styles
name: The four styles answer the three questions
covers: [awt.font.styles]
steps:
  - { new: awt.font, as: plain, args: [Serif, PLAIN, 12] }
  - { new: awt.font, as: bold, args: [Serif, BOLD, 12] }
  - { new: awt.font, as: italic, args: [Serif, ITALIC, 12] }
  - { new: awt.font, as: both, args: [Serif, BOLD|ITALIC, 12] }
  - expect: { plain.plain: true, plain.bold: false, plain.italic: false }
  - expect: { bold.plain: false, bold.bold: true, bold.italic: false }
  - expect: { italic.plain: false, italic.bold: false, italic.italic: true }
  - expect: { both.plain: false, both.bold: true, both.italic: true }
---
scrollproof: 1
id: awt.font.odd-arguments
name: Odd arguments fall back
covers: [awt.font.odd-arguments]
steps:
  - { new: awt.font, as: font, args: [No Such Font, 7, 12] }
  - expect: { font.name: No Such Font, font.family: Dialog, font.style: PLAIN }
  - { new: awt.font, as: unnamed, args: [null, -1, 12] }
  - expect: { unnamed.name: Default, unnamed.family: Dialog, unnamed.plain: true }
---
scrollproof: 1
id: awt.font.other-names
name: Old names and other cases find their family
covers: [awt.font.other-names]
steps:
  - { new: awt.font, as: a, args: [serif, PLAIN, 12] }
  - { new: awt.font, as: b, args: [TimesRoman, PLAIN, 12] }
  - { new: awt.font, as: c, args: [Helvetica, PLAIN, 12] }
  - { new: awt.font, as: d, args: [Courier, PLAIN, 12] }
  - expect: { a.name: serif, a.family: Serif, b.family: Serif, c.family: SansSerif, d.family: Monospaced }
---
scrollproof: 1
id: awt.font.face-name
name: A face has a name, and a name finds a face
covers: [awt.font.face-name]
steps:
  - { new: awt.font, as: font, args: [Serif, ITALIC, 12] }
  - expect: { font.fontName: Serif.italic }
  - { new: awt.font, as: plain, args: [Dialog, PLAIN, 12] }
  - expect: { plain.fontName: Dialog.plain }
  - { new: awt.font, as: byFace, args: [Serif.bold, ITALIC, 12] }
  - expect: { byFace.family: Serif, byFace.fontName: Serif.bolditalic, byFace.bold: false }
---
scrollproof: 1
id: awt.font.decode
name: decode reads every form
covers: [awt.font.decode]
steps:
  - { new: awt.fonts, as: fonts }
  - { call: fonts.decode, args: [Serif-BOLD-14], as: a }
  - expect: { a.name: Serif, a.style: BOLD, a.size: 14 }
  - { call: fonts.decode, args: [Serif italic 9], as: b }
  - expect: { b.name: Serif, b.style: ITALIC, b.size: 9 }
  - { call: fonts.decode, args: [Serif-14], as: c }
  - expect: { c.name: Serif, c.style: PLAIN, c.size: 14 }
  - { call: fonts.decode, args: [Serif-bold], as: d }
  - expect: { d.name: Serif, d.style: BOLD, d.size: 12 }
  - { call: fonts.decode, args: [Serif], as: e }
  - expect: { e.name: Serif, e.style: PLAIN, e.size: 12 }
  - { call: fonts.decode, args: [Times New Roman-ITALIC], as: f }
  - expect: { f.name: Times New Roman, f.style: ITALIC, f.size: 12 }
  - { call: fonts.decode, args: [null], as: g }
  - expect: { g.name: Dialog, g.style: PLAIN, g.size: 12 }
  - { call: a.decode, args: [Dialog-BoldItalic-20], as: h }
  - expect: { h.bold: true, h.italic: true, h.size: 20 }
---
scrollproof: 1
id: awt.font.decode-odd
name: decode leaves odd words in the name
covers: [awt.font.decode-odd]
steps:
  - { new: awt.fonts, as: fonts }
  - { call: fonts.decode, args: [Serif-wide-14], as: a }
  - expect: { a.name: Serif-wide, a.style: PLAIN, a.size: 14 }
  - { call: fonts.decode, args: [Serif-BOLD-x], as: b }
  - expect: { b.name: Serif-BOLD-x, b.style: PLAIN, b.size: 12 }
  - { call: fonts.decode, args: [Serif-0], as: c }
  - expect: { c.name: Serif, c.style: PLAIN, c.size: 12 }
  - { call: fonts.decode, args: [Serif-BOLD 14], as: d }
  - expect: { d.name: Serif-BOLD, d.style: PLAIN, d.size: 14 }
  - { call: fonts.decode, args: [Serif--3], as: e }
  - expect: { e.name: Serif, e.style: PLAIN, e.size: 3 }
  - { call: fonts.decode, args: [Serif-BOLD-], as: f }
  - expect: { f.name: Serif, f.style: BOLD, f.size: 12 }
  - { call: fonts.decode, args: [Serif-1.5], as: g }
  - expect: { g.name: Serif-1.5, g.style: PLAIN, g.size: 12 }
  - { call: fonts.decode, args: [Serif-99999999999], as: h }
  - expect: { h.name: Serif-99999999999, h.style: PLAIN, h.size: 12 }
  - { call: fonts.decode, args: ['-14'], as: i }
  - expect: { i.name: '-14', i.style: PLAIN, i.size: 12 }
  - { call: fonts.decode, args: ['-bold-14'], as: j }
  - expect: { j.name: '', j.style: BOLD, j.size: 14 }
  - { call: fonts.decode, args: [bold], as: k }
  - expect: { k.name: bold, k.style: PLAIN, k.size: 12 }
  - { call: fonts.decode, args: [Serif-+7], as: l }
  - expect: { l.name: Serif, l.style: PLAIN, l.size: 7 }
  - { call: fonts.decode, args: [''], as: m }
  - expect: { m.name: '', m.style: PLAIN, m.size: 12 }
---
scrollproof: 1
id: awt.font.get-font
name: getFont reads a property or falls back
covers: [awt.font.get-font]
steps:
  - { new: awt.fonts, as: fonts }
  - { new: awt.font, as: usual, args: [Dialog, PLAIN, 12] }
  - { call: fonts.getFont, args: [app.title], returns: null }
  - { call: fonts.getFont, args: [app.title, { ref: usual }], returns: { ref: usual } }
  - { call: fonts.setProperty, args: [app.title, Serif-BOLD-18] }
  - { call: fonts.getFont, args: [app.title, { ref: usual }], as: title }
  - expect: { title.name: Serif, title.style: BOLD, title.size: 18 }
---
scrollproof: 1
id: awt.font.equals
name: Equality takes name, style and size
covers: [awt.font.equals]
steps:
  - { new: awt.font, as: font, args: [Serif, BOLD, 14] }
  - { new: awt.font, as: same, args: [Serif, BOLD, 14] }
  - { call: font.equals, args: [{ ref: same }], returns: true }
  - expect: { font.hashCode: { read: same.hashCode } }
  - { call: font.equals, args: [null], returns: false }
  - { new: awt.font, as: a, args: [Dialog, BOLD, 14] }
  - { new: awt.font, as: b, args: [Serif, PLAIN, 14] }
  - { new: awt.font, as: c, args: [Serif, BOLD, 15] }
  - { call: font.equals, args: [{ ref: a }], returns: false }
  - { call: font.equals, args: [{ ref: b }], returns: false }
  - { call: font.equals, args: [{ ref: c }], returns: false }
---
scrollproof: 1
id: awt.font.hash-code
name: Hash codes are Java's
covers: [awt.font.hash-code]
steps:
  - { new: awt.font, as: font, args: [Serif, BOLD, 14] }
  - { new: awt.font, as: long, args: [Helvetica, PLAIN, 12] }
  - expect: { font.hashCode: 79774034, long.hashCode: -816292739 }
---
scrollproof: 1
id: awt.font.to-string
name: toString describes the font
covers: [awt.font.to-string]
steps:
  - { new: awt.font, as: font, args: [Courier, 3, 9] }
  - expect: { font.toString: 'java.awt.Font[family=Monospaced,name=Courier,style=bolditalic,size=9]' }
---
scrollproof: 1
id: awt.font.lists
name: The logical fonts are listed
covers: [awt.font.lists]
steps:
  - { new: awt.fonts, as: fonts }
  - expect: { fonts.availableFontFamilyNames: { contains: [Dialog, DialogInput, Monospaced, SansSerif, Serif] } }
  - expect:
      {
        fonts.allFonts:
          {
            contains:
              [{ name: Dialog.plain, style: PLAIN, size: 1 }, { name: Serif.bolditalic, style: PLAIN, size: 1 }],
          },
      }
---
scrollproof: 1
id: awt.font.component-font
name: A label's font is Dialog until one is set
covers: [awt.font.component-font]
steps:
  - { new: awt.label, as: label, args: [Hello] }
  - expect: { label.font.name: Dialog, label.text: Hello }
  - { new: awt.font, as: font, args: [Serif, BOLD, 14] }
  - { call: label.setFont, args: [{ ref: font }] }
  - { call: label.setText, args: [Goodbye] }
  - expect: { label.font: { ref: font }, label.text: Goodbye }
  - { call: label.setFont, args: [null] }
  - { new: awt.scrollpane, as: pane }
  - { call: pane.setFont, args: [{ ref: font }] }
  - { call: pane.add, args: [{ ref: label }] }
  - expect: { label.font: { ref: font } }
---
scrollproof: 1
id: awt.font.own-faces
name: Only the package's fonts are listed
covers: [awt.font.own-faces]
steps:
  - { new: awt.fonts, as: fonts }
  - expect:
      { fonts.availableFontFamilyNames: [Arimo, Cousine, Dialog, DialogInput, Monospaced, SansSerif, Serif, Tinos] }
  - { new: awt.font, as: a, args: [Tinos, BOLD|ITALIC, 12] }
  - { new: awt.font, as: b, args: [Arimo Bold, PLAIN, 12] }
  - { new: awt.font, as: c, args: [Cousine, ITALIC, 12] }
  - { new: awt.font, as: d, args: [Arimo, PLAIN, 12] }
  - expect: { a.fontName: Tinos Bold Italic, b.family: Arimo, c.fontName: Cousine Italic, d.fontName: Arimo }
---
scrollproof: 1
id: awt.font.face-name.logical
name: Every logical font has faces named family.style
covers: [awt.font.face-name]
steps:
  - { new: awt.font, as: a, args: [DialogInput, BOLD, 12] }
  - { new: awt.font, as: b, args: [SansSerif, PLAIN, 12] }
  - { new: awt.font, as: c, args: [Monospaced, ITALIC, 12] }
  - expect: { a.fontName: DialogInput.bold, b.fontName: SansSerif.plain, c.fontName: Monospaced.italic }
---
scrollproof: 1
id: awt.font.decode-odd.limits
name: decode reads sizes up to the 32-bit limits, and a lone number as a name
covers: [awt.font.decode-odd]
steps:
  - { new: awt.fonts, as: fonts }
  - { call: fonts.decode, args: [Serif-2147483647], as: a }
  - expect: { a.name: Serif, a.style: PLAIN, a.size: 2147483647 }
  - { call: fonts.decode, args: ['14'], as: c }
  - expect: { c.name: '14', c.style: PLAIN, c.size: 12 }
  - { call: fonts.decode, args: [Serif-plain-9], as: d }
  - expect: { d.name: Serif, d.style: PLAIN, d.size: 9 }
  - { call: fonts.decode, args: [Serif-2147483648], as: e }
  - expect: { e.name: Serif-2147483648, e.style: PLAIN, e.size: 12 }
