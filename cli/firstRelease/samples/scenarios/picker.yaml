scrollproof: 1
id: picker
name: Three sliders pick a colour
covers: [awt.scrollbar.drag]
screen: [280, 192]
steps:
  - { new: awt.scrollbar, as: red, args: [VERTICAL, 0, 1, 0, 255] }
  - { call: red.setBounds, args: [20, 12, 18, 150] }
  - { new: awt.label, as: redLabel, args: [[{ bind: red.value }], CENTER] }
  - { call: redLabel.setBounds, args: [10, 166, 38, 18] }
  - { new: awt.scrollbar, as: green, args: [VERTICAL, 0, 1, 0, 255] }
  - { call: green.setBounds, args: [58, 12, 18, 150] }
  - { new: awt.label, as: greenLabel, args: [[{ bind: green.value }], CENTER] }
  - { call: greenLabel.setBounds, args: [48, 166, 38, 18] }
  - { new: awt.scrollbar, as: blue, args: [VERTICAL, 0, 1, 0, 255] }
  - { call: blue.setBounds, args: [96, 12, 18, 150] }
  - { new: awt.label, as: blueLabel, args: [[{ bind: blue.value }], CENTER] }
  - { call: blueLabel.setBounds, args: [86, 166, 38, 18] }
  - { new: awt.canvas, as: swatch }
  - { call: swatch.setBounds, args: [140, 12, 126, 150] }
  - { call: swatch.setBackground, args: [[{ bind: red.value }, { bind: green.value }, { bind: blue.value }]] }
  - { drag: red.thumb, to: red.incrementArrow }
  - { call: green.setBlockIncrement, args: [64] }
  - click: green.trackAfter
  - click: green.trackAfter
  - key: ArrowDown
  - click: blue.trackAfter
  - expect: { red.value: 254, green.value: 129, blue.value: 10, redLabel.text: "254" }
  - frame: orange
