scrollproof: 1
id: serial.write
name: A write sets the value, within the bar's range
covers: [serial.write]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - expect: { port.canWrite: true }
  - { call: port.write, args: [32767] }
  - expect: { bar.value: 32767 }
  - { call: port.write, args: [-32768] }
  - expect: { bar.value: -100 }
  - { call: port.setWritable, args: [false] }
  - { call: port.write, args: [7] }
  - expect: { port.canWrite: false, bar.value: -100 }
---
scrollproof: 1
id: serial.write.any-bar
name: A port works any kind of bar
covers: [serial.write]
steps:
  - { new: lanterna.scrollbar, as: cells, args: [VERTICAL] }
  - { new: serial.port, as: one, args: [{ ref: cells }] }
  - { call: one.write, args: [30] }
  - expect: { cells.scrollPosition: 30, one.peek: 30 }
  - { new: awt.scrollpane, as: pane }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - call: pane.doLayout
  - { new: serial.port, as: two, args: [{ ref: pane.vAdjustable }] }
  - { call: two.write, args: [40] }
  - expect: { pane.scrollPosition: [0, 40] }
---
scrollproof: 1
id: serial.peek
name: A value can be peeked again until it is skipped
covers: [serial.peek]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - { call: port.peek, returns: 5 }
  - { call: port.peek, returns: 5 }
  - expect: { port.canRead: true }
  - call: port.skip
  - expect: { port.canRead: false }
  - { call: bar.setValue, args: [6] }
  - expect: { port.canRead: true, port.peek: 6 }
---
scrollproof: 1
id: serial.sixteen-bits
name: A value beyond 16 bits saturates
covers: [serial.sixteen-bits]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - { call: bar.setValue, args: [40000] }
  - expect: { port.peek: 32767 }
  - { call: bar.setValues, args: [-40000, 1, -50000, 0] }
  - expect: { port.peek: -32768 }
---
scrollproof: 1
id: serial.passive
name: Nothing moves until the module polls
covers: [serial.passive]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - { new: serial.module, as: module, args: [{ ref: port }] }
  - { call: module.send, args: [20] }
  - { call: module.send, args: [30] }
  - expect: { bar.value: 5, module.offer: null, module.pending: [20, 30] }
  - { call: module.receive, returns: null }
  - tick: 1
  - expect: { bar.value: 20, module.pending: [30] }
  - tick: 2
  - expect: { bar.value: 30, module.offer: 30 }
  - { call: module.receive, returns: 30 }
  - expect: { module.offer: null }
  - tick: 1
  - { call: module.receive, returns: null }
---
scrollproof: 1
id: serial.uncoupled
name: A blocked write leaves reading free, and the other way round
covers: [serial.uncoupled]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - { new: serial.module, as: module, args: [{ ref: port }] }
  - { call: port.setWritable, args: [false] }
  - { call: module.send, args: [20] }
  - tick: 1
  - { call: module.receive, returns: 5 }
  - expect: { module.pending: [20] }
  - { call: port.setReadable, args: [false] }
  - { call: port.setWritable, args: [true] }
  - tick: 1
  - expect: { bar.value: 20, module.offer: null }
---
scrollproof: 1
id: serial.cancel
name: A withdrawn or changed value is not delivered
covers: [serial.cancel]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - { new: serial.module, as: module, args: [{ ref: port }] }
  - tick: 1
  - expect: { module.offer: 5 }
  - { call: port.setReadable, args: [false] }
  - { call: module.receive, returns: null }
  - { call: port.setReadable, args: [true] }
  - tick: 1
  - { call: bar.setValue, args: [8] }
  - { call: module.receive, returns: null }
  - tick: 1
  - { call: module.receive, returns: 8 }
---
scrollproof: 1
id: serial.reset
name: After a shutdown the value is on offer again
covers: [serial.reset]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - { new: serial.module, as: module, args: [{ ref: port }] }
  - tick: 1
  - { call: module.receive, returns: 5 }
  - { call: bar.setValue, args: [6] }
  - tick: 1
  - { call: bar.setValue, args: [5] }
  - { call: module.send, args: [9] }
  - expect: { port.canRead: false }
  - call: module.shutDown
  - expect: { port.canRead: true, module.pending: [], module.offer: null, bar.value: 5 }
---
scrollproof: 1
id: serial.save
name: What was consumed stays consumed after a restore
covers: [serial.save]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 5, 10, -100, 100000] }
  - { new: serial.port, as: port, args: [{ ref: bar }] }
  - { new: serial.module, as: module, args: [{ ref: port }] }
  - { call: module.save, returns: {} }
  - call: port.skip
  - { call: module.save, returns: { consumed: { short: 5 } } }
  - { new: serial.port, as: fresh, args: [{ ref: bar }] }
  - { new: serial.module, args: [{ ref: fresh }, { consumed: { short: 5 } }] }
  - expect: { fresh.canRead: false }
  - { call: fresh.readFromNBT, args: [{ consumed: { int: 5 } }] }
  - expect: { fresh.canRead: true }
  - { call: fresh.writeToNBT, args: [{ consumed: { short: 1 }, other: { byte: 2 } }], returns: { other: { byte: 2 } } }
  - call: fresh.skip
  - { call: fresh.readFromNBT, args: [{}] }
  - expect: { fresh.canRead: true }
