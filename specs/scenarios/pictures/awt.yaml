scrollproof: 1
id: look.scrollbar
name: A bar at its start, in the middle and at its end
covers: [look.scrollbar]
screen: [320, 100]
steps:
  - { new: awt.scrollbar, as: start, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: start.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.scrollbar, as: middle, args: [HORIZONTAL, 120, 60, 0, 300] }
  - { call: middle.setBounds, args: [10, 41, 300, 18] }
  - { new: awt.scrollbar, as: end, args: [HORIZONTAL, 240, 60, 0, 300] }
  - { call: end.setBounds, args: [10, 72, 300, 18] }
  - frame: positions
---
scrollproof: 1
id: look.scrollbar.vertical
name: 'Vertical bars: plain, with the smallest thumb, full, disabled, thin, short and of JDK 1.1'
covers: [look.scrollbar]
screen: [220, 140]
steps:
  - { new: awt.scrollbar, as: plain, args: [VERTICAL, 30, 40, 0, 100] }
  - { call: plain.setBounds, args: [10, 10, 17, 120] }
  - { new: awt.scrollbar, as: long, args: [VERTICAL, 500000, 1, 0, 1000000] }
  - { call: long.setBounds, args: [40, 10, 17, 120] }
  - { new: awt.scrollbar, as: full, args: [VERTICAL, 0, 100, 0, 100] }
  - { call: full.setBounds, args: [70, 10, 17, 120] }
  - { new: awt.scrollbar, as: disabled, args: [VERTICAL, 30, 40, 0, 100] }
  - { call: disabled.setBounds, args: [100, 10, 17, 120] }
  - { call: disabled.setEnabled, args: [false] }
  - { new: awt.scrollbar, as: thin, args: [VERTICAL, 30, 40, 0, 100] }
  - { call: thin.setBounds, args: [130, 10, 9, 120] }
  - { new: awt.scrollbar, as: short, args: [VERTICAL] }
  - { call: short.setBounds, args: [150, 10, 17, 24] }
  - { new: awt.scrollbar, as: hidden, args: [VERTICAL] }
  - { call: hidden.setBounds, args: [150, 50, 17, 80] }
  - { call: hidden.setVisible, args: [false] }
  - { new: awt11.scrollbar, as: old, args: [VERTICAL, 100, 100, 0, 100] }
  - { call: old.setBounds, args: [180, 10, 24, 120] }
  - frame: kinds
---
scrollproof: 1
id: look.scrollbar.pressed
name: Each part shows that it is pressed
covers: [look.scrollbar]
screen: [320, 40]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - move: bar.incrementArrow
  - press: left
  - frame: arrow
  - release: left
  - move: bar.trackBefore
  - press: left
  - frame: track
  - release: left
  - move: bar.thumb
  - press: left
  - moveBy: [60, 0]
  - frame: thumb
  - release: left
  - frame: released
---
scrollproof: 1
id: look.scrollpane
name: Panes with both bars, one bar, idle bars and none
covers: [look.scrollpane]
screen: [450, 130]
steps:
  - { new: awt.scrollpane, as: both, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: bothChild, args: [300, 300] }
  - { call: both.add, args: [{ ref: bothChild }] }
  - { call: both.setBounds, args: [10, 10, 100, 110] }
  - call: both.doLayout
  - { call: both.setScrollPosition, args: [30, 110] }
  - { new: awt.scrollpane, as: one, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: oneChild, args: [50, 200] }
  - { call: one.add, args: [{ ref: oneChild }] }
  - { call: one.setBounds, args: [120, 10, 100, 110] }
  - call: one.doLayout
  - { new: awt.scrollpane, as: idle, args: [SCROLLBARS_ALWAYS] }
  - { new: awt.canvas, as: idleChild, args: [50, 50] }
  - { call: idle.add, args: [{ ref: idleChild }] }
  - { call: idle.setBounds, args: [230, 10, 100, 110] }
  - call: idle.doLayout
  - { new: awt.scrollpane, as: none, args: [SCROLLBARS_NEVER] }
  - { new: awt.canvas, as: noneChild, args: [300, 300] }
  - { call: none.add, args: [{ ref: noneChild }] }
  - { call: none.setBounds, args: [340, 10, 100, 110] }
  - call: none.doLayout
  - { call: none.setScrollPosition, args: [10, 10] }
  - frame: policies
---
scrollproof: 1
id: look.fonts
name: The five logical fonts, the styles and the sizes
covers: [look.fonts]
screen: [300, 130]
steps:
  - { new: awt.label, as: a, args: [Dialog] }
  - { new: awt.font, as: aFont, args: [Dialog, PLAIN, 14] }
  - { call: a.setFont, args: [{ ref: aFont }] }
  - { call: a.setBounds, args: [10, 5, 130, 20] }
  - { new: awt.label, as: b, args: [DialogInput] }
  - { new: awt.font, as: bFont, args: [DialogInput, PLAIN, 14] }
  - { call: b.setFont, args: [{ ref: bFont }] }
  - { call: b.setBounds, args: [10, 27, 130, 20] }
  - { new: awt.label, as: c, args: [SansSerif] }
  - { new: awt.font, as: cFont, args: [SansSerif, PLAIN, 14] }
  - { call: c.setFont, args: [{ ref: cFont }] }
  - { call: c.setBounds, args: [10, 49, 130, 20] }
  - { new: awt.label, as: d, args: [Serif] }
  - { new: awt.font, as: dFont, args: [Serif, PLAIN, 14] }
  - { call: d.setFont, args: [{ ref: dFont }] }
  - { call: d.setBounds, args: [10, 71, 130, 20] }
  - { new: awt.label, as: e, args: [Monospaced] }
  - { new: awt.font, as: eFont, args: [Monospaced, PLAIN, 14] }
  - { call: e.setFont, args: [{ ref: eFont }] }
  - { call: e.setBounds, args: [10, 93, 130, 20] }
  - { new: awt.label, as: f, args: [Bold] }
  - { new: awt.font, as: fFont, args: [Dialog, BOLD, 14] }
  - { call: f.setFont, args: [{ ref: fFont }] }
  - { call: f.setBounds, args: [150, 5, 140, 20] }
  - { new: awt.label, as: g, args: [Italic] }
  - { new: awt.font, as: gFont, args: [Serif, ITALIC, 14] }
  - { call: g.setFont, args: [{ ref: gFont }] }
  - { call: g.setBounds, args: [150, 27, 140, 20] }
  - { new: awt.label, as: h, args: [Bold italic] }
  - { new: awt.font, as: hFont, args: [Monospaced, 3, 14] }
  - { call: h.setFont, args: [{ ref: hFont }] }
  - { call: h.setBounds, args: [150, 49, 140, 20] }
  - { new: awt.label, as: i, args: [Large] }
  - { new: awt.font, as: iFont, args: [Serif, BOLD, 32] }
  - { call: i.setFont, args: [{ ref: iFont }] }
  - { call: i.setBounds, args: [150, 73, 140, 44] }
  - { call: i.setForeground, args: ['#3b74d1'] }
  - frame: faces
---
scrollproof: 1
id: look.fonts.missing
name: Missing characters, an unknown font, alignment and clipping
covers: [look.fonts]
screen: [300, 100]
steps:
  - { new: awt.label, as: a, args: ['Größe Ωж ▲▼ 滚动 😀 end'] }
  - { new: awt.font, as: aFont, args: [Dialog, PLAIN, 16] }
  - { call: a.setFont, args: [{ ref: aFont }] }
  - { call: a.setBounds, args: [10, 5, 280, 22] }
  - { new: awt.label, as: b, args: ['DejaVu Sans is drawn as Dialog', CENTER] }
  - { new: awt.font, as: bFont, args: [DejaVu Sans, PLAIN, 14] }
  - { call: b.setFont, args: [{ ref: bFont }] }
  - { call: b.setBounds, args: [10, 28, 280, 20] }
  - { new: awt.label, as: c, args: [Right, RIGHT] }
  - { new: awt.font, as: cFont, args: [Dialog, PLAIN, 14] }
  - { call: c.setFont, args: [{ ref: cFont }] }
  - { call: c.setBounds, args: [10, 50, 280, 20] }
  - { new: awt.label, as: d, args: [This line is cut at the label's edge] }
  - { new: awt.font, as: dFont, args: [Serif, PLAIN, 14] }
  - { call: d.setFont, args: [{ ref: dFont }] }
  - { call: d.setBounds, args: [10, 72, 120, 20] }
  - frame: placeholders
---
scrollproof: 1
id: look.scrollbar.small
name: Thumbs at the sizes where margin, corners and grip come and go, and the pressed track after one
covers: [look.scrollbar]
screen: [200, 120]
steps:
  - { new: awt.scrollbar, as: a, args: [HORIZONTAL, 20, 20, 0, 100] }
  - { call: a.setBounds, args: [10, 6, 124, 12] }
  - { new: awt.scrollbar, as: b, args: [HORIZONTAL, 20, 20, 0, 100] }
  - { call: b.setBounds, args: [10, 24, 128, 14] }
  - { new: awt.scrollbar, as: c, args: [HORIZONTAL, 20, 19, 0, 100] }
  - { call: c.setBounds, args: [10, 44, 128, 14] }
  - { new: awt.scrollbar, as: d, args: [HORIZONTAL, 20, 20, 0, 100] }
  - { call: d.setBounds, args: [10, 64, 108, 4] }
  - { new: awt.scrollbar, as: e, args: [HORIZONTAL, 20, 20, 0, 100] }
  - { call: e.setBounds, args: [10, 74, 106, 3] }
  - { new: awt.scrollbar, as: f, args: [HORIZONTAL] }
  - { call: f.setBounds, args: [150, 6, 25, 10] }
  - { new: awt.scrollbar, as: g, args: [HORIZONTAL] }
  - { call: g.setBounds, args: [150, 24, 24, 10] }
  - { new: awt.scrollbar, as: held, args: [HORIZONTAL, 0, 20, 0, 100] }
  - { call: held.setBounds, args: [10, 90, 180, 18] }
  - move: held.trackAfter
  - press: left
  - frame: thresholds
---
scrollproof: 1
id: look.scrollpane.empty
name: A pane with no child, and one too small for its bars
covers: [look.scrollpane]
screen: [150, 80]
steps:
  - { new: awt.scrollpane, as: empty, args: [SCROLLBARS_ALWAYS] }
  - { call: empty.setBounds, args: [10, 10, 80, 60] }
  - { new: awt.scrollpane, as: tiny, args: [SCROLLBARS_ALWAYS] }
  - { call: tiny.setBounds, args: [100, 10, 12, 60] }
  - { new: awt.scrollpane, as: flat, args: [SCROLLBARS_ALWAYS] }
  - { call: flat.setBounds, args: [118, 10, 28, 12] }
  - frame: no-child
---
scrollproof: 1
id: look.fonts.physical
name: The three typefaces by their own names
covers: [look.fonts]
screen: [230, 30]
steps:
  - { new: awt.label, as: Arimo, args: [Arimo] }
  - { new: awt.font, as: ArimoFont, args: [Arimo, PLAIN, 14] }
  - { call: Arimo.setFont, args: [{ ref: ArimoFont }] }
  - { call: Arimo.setBounds, args: [10, 5, 70, 20] }
  - { new: awt.label, as: Cousine, args: [Cousine] }
  - { new: awt.font, as: CousineFont, args: [Cousine, PLAIN, 14] }
  - { call: Cousine.setFont, args: [{ ref: CousineFont }] }
  - { call: Cousine.setBounds, args: [80, 5, 70, 20] }
  - { new: awt.label, as: Tinos, args: [Tinos] }
  - { new: awt.font, as: TinosFont, args: [Tinos, PLAIN, 14] }
  - { call: Tinos.setFont, args: [{ ref: TinosFont }] }
  - { call: Tinos.setBounds, args: [160, 5, 70, 20] }
  - frame: typefaces
