scrollproof: 1
id: reference.messages.twelve
name: A cycle of twelve is named whole, and one of thirteen is cut short
covers: [reference.messages]
needs: [metrics]
steps:
  - { new: gui.element, as: e0, in: root }
  - { new: gui.element, as: e1, in: root }
  - { new: gui.element, as: e2, in: root }
  - { new: gui.element, as: e3, in: root }
  - { new: gui.element, as: e4, in: root }
  - { new: gui.element, as: e5, in: root }
  - { new: gui.element, as: e6, in: root }
  - { new: gui.element, as: e7, in: root }
  - { new: gui.element, as: e8, in: root }
  - { new: gui.element, as: e9, in: root }
  - { new: gui.element, as: e10, in: root }
  - { new: gui.element, as: e11, in: root }
  - { new: gui.element, as: e12, in: root }
  - { call: e0.constrain, args: [LEFT, { match: e1.LEFT }] }
  - { call: e1.constrain, args: [LEFT, { match: e2.LEFT }] }
  - { call: e2.constrain, args: [LEFT, { match: e3.LEFT }] }
  - { call: e3.constrain, args: [LEFT, { match: e4.LEFT }] }
  - { call: e4.constrain, args: [LEFT, { match: e5.LEFT }] }
  - { call: e5.constrain, args: [LEFT, { match: e6.LEFT }] }
  - { call: e6.constrain, args: [LEFT, { match: e7.LEFT }] }
  - { call: e7.constrain, args: [LEFT, { match: e8.LEFT }] }
  - { call: e8.constrain, args: [LEFT, { match: e9.LEFT }] }
  - { call: e9.constrain, args: [LEFT, { match: e10.LEFT }] }
  - { call: e10.constrain, args: [LEFT, { match: e11.LEFT }] }
  - { call: e11.constrain, args: [LEFT, { match: e12.LEFT }] }
  - { call: e12.constrain, args: [LEFT, { match: e0.LEFT }] }
  - { call: e0.xMin, throws: IllegalStateException, saying: 'e10.LEFT -> e11.LEFT -> (1 more) -> e0.LEFT' }
  - { call: e11.constrain, args: [LEFT, { match: e0.LEFT }] }
  - { call: e0.xMin, throws: IllegalStateException, saying: 'e10.LEFT -> e11.LEFT -> e0.LEFT' }
