scrollproof: 1
id: example.at-the-end
name: The value stops at maximum minus visible amount
covers: [awt.scrollbar.largest-value]
screen: [320, 40]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { drag: bar.thumb, to: bar.incrementArrow }
  - expect: { bar.value: 240 }
  - frame: at-the-end
