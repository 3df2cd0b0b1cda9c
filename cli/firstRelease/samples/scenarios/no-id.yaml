scrollproof: 1
name: A café's view, filed under its name
covers: [view.policy-growth]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 300] }
  - remember: { before: v.vertical.offset }
  - { call: v.setContentSize, args: [100, 1800] }
  - policy: view.policy-growth
    cases:
      offset: { v.vertical.offset: { near: { read: before }, within: 1 } }
      fraction: { v.vertical.offset: { above: { read: before, plus: 1 } } }
  - { frame: grown, tolerance: { pixels: 1 }, mask: [[0, 0, 4, 4]] }
