scrollproof: 1
id: awt.scrollbar.page-keys
name: The page keys step by the block increment
covers: [awt.scrollbar.page-keys]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - call: bar.requestFocus
  - { call: bar.setBlockIncrement, args: [25] }
  - key: PageDown
  - expect: { bar.value: 125 }
  - key: PageUp
  - key: PageUp
  - expect: { bar.value: 75 }
---
scrollproof: 1
id: awt.scrollbar.other-keys
name: The arrow keys, Home and End
covers: [awt.scrollbar.other-keys]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - call: bar.requestFocus
  - { call: bar.setUnitIncrement, args: [3] }
  - key: ArrowDown
  - key: ArrowRight
  - expect: { bar.value: 106 }
  - key: ArrowUp
  - expect: { bar.value: 103 }
  - key: ArrowLeft
  - key: a
  - expect: { bar.value: 100 }
  - key: End
  - expect: { bar.value: 240 }
  - key: Home
  - expect: { bar.value: 0 }
---
scrollproof: 1
id: awt.scrollbar.key-events
name: Keys send the type of the equal click
covers: [awt.scrollbar.key-events]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - call: bar.requestFocus
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - key: PageDown
  - key: PageUp
  - key: ArrowDown
  - key: ArrowUp
  - key: End
  - key: Home
  - expect: { log.types: [BLOCK_INCREMENT, BLOCK_DECREMENT, UNIT_INCREMENT, UNIT_DECREMENT, TRACK, TRACK] }
  - expect: { log.last: { type: TRACK, value: 0, adjusting: false } }
  - key: Home
  - key: PageUp
  - expect: { log.count: 6 }
---
scrollproof: 1
id: awt.scrollbar.focus
name: A press takes the keys to that bar
covers: [awt.scrollbar.focus]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - call: bar.requestFocus
  - { new: awt.scrollbar, as: second, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: second.setBounds, args: [10, 50, 300, 18] }
  - click: second.thumb
  - key: End
  - expect: { bar.value: 100, second.value: 240 }
  - call: bar.requestFocus
  - key: Home
  - expect: { bar.value: 0, second.value: 240 }
---
scrollproof: 1
id: awt.scrollbar.home-key
name: Home reaches a negative minimum
covers: [awt.scrollbar.home-key]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 50, 10, -100, 100] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - call: bar.requestFocus
  - key: Home
  - expect: { bar.value: -100 }
