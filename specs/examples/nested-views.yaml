scrollproof: 1
id: example.nested-views
name: A scroll window inside another
covers: [gui.window.nested-wheel]
steps:
  - { new: gui.scrollWindow, as: outer, in: root, args: [true, false] }
  - { call: outer.container.setPos, args: [20, 19] }
  - { call: outer.container.setSize, args: [280, 202] }
  - { call: outer.scrolling.getContentElement, as: page }
  - { new: gui.element, as: heading, in: page }
  - { call: heading.setSize, args: [248, 60] }
  - { call: heading.placeInside, args: [{ ref: page }, TOP_LEFT, 10, 10] }
  - { call: heading.setFill, args: ['#cfe0f7'] }
  - { call: heading.setText, args: [Heading of the page] }
  - { new: gui.scrollWindow, as: inner, in: page, args: [true, true] }
  - { call: inner.container.setSize, args: [212, 162] }
  - { call: inner.container.placeOutside, args: [{ ref: heading }, BOTTOM_CENTER, 0, 10] }
  - { call: inner.scrolling.getContentElement, as: sheet }
  - { new: gui.element, as: first, in: sheet }
  - { call: first.setSize, args: [390, 90] }
  - { call: first.placeInside, args: [{ ref: sheet }, TOP_LEFT, 10, 10] }
  - { call: first.setFill, args: ['#d3ebcf'] }
  - { call: first.setText, args: [First card] }
  - { new: gui.element, as: second, in: sheet }
  - { call: second.setSize, args: [390, 90] }
  - { call: second.placeInside, args: [{ ref: sheet }, TOP_LEFT, 10, 110] }
  - { call: second.setFill, args: ['#f7e6b5'] }
  - { call: second.setText, args: [Second card] }
  - { new: gui.element, as: third, in: sheet }
  - { call: third.setSize, args: [390, 90] }
  - { call: third.placeInside, args: [{ ref: sheet }, TOP_LEFT, 10, 210] }
  - { call: third.setFill, args: ['#f3c9c4'] }
  - { call: third.setText, args: [Third card] }
  - { new: gui.element, as: footer, in: page }
  - { call: footer.setSize, args: [248, 140] }
  - { call: footer.placeInside, args: [{ ref: page }, TOP_LEFT, 10, 260] }
  - { call: footer.setFill, args: ['#e4ecf7'] }
  - { call: footer.setText, args: [Footer] }
  - tick: 1
  - move: first
  - wheel: 2
  - tick: 1
  - expect: { sheet.yMin: 26, page.yMin: 20 }
  - frame: inner-scrolled
  - move: heading
  - wheel: 2
  - tick: 1
  - expect: { page.yMin: -80, sheet.yMin: -74 }
  - frame: both-scrolled
