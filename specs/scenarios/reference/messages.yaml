scrollproof: 1
id: reference.messages
name: AWT's errors say what was refused
covers: [reference.messages]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar }
  - { call: bar.setOrientation, args: [2], throws: IllegalArgumentException, saying: '2 is neither' }
  - { call: bar.getListeners, args: [String], throws: ClassCastException, saying: 'String is not a listener' }
  - { new: awt.scrollpane, args: [3], throws: IllegalArgumentException, saying: '3 is not a scrollbar display policy' }
  - { new: awt.scrollpane, as: pane }
  - { call: pane.add, args: [{ ref: pane }], throws: IllegalArgumentException, saying: 'cannot contain itself' }
  - { call: pane.setScrollPosition, args: [null], throws: NullPointerException, saying: 'position is null' }
  - { call: pane.getScrollPosition, throws: NullPointerException, saying: 'has no child' }
  - { call: pane.setLayout, args: [null], throws: AWTError, saying: 'lays out its child itself' }
  - { call: pane.vAdjustable.setMinimum, args: [1], throws: AWTError, saying: 'sets the minimum' }
  - { call: pane.vAdjustable.setMaximum, args: [1], throws: AWTError, saying: 'sets the maximum' }
  - { call: pane.vAdjustable.setVisibleAmount, args: [1], throws: AWTError, saying: 'sets the visible amount' }
  - { new: lanterna.scrollbar, as: cells, args: [VERTICAL] }
  - { call: cells.setScrollMaximum, args: [-1], throws: IllegalArgumentException, saying: '-1 is negative' }
  - { call: cells.setSize, args: [[-1, 1]], throws: IllegalArgumentException, saying: 'size cannot be negative' }
---
scrollproof: 1
id: reference.messages.gui
name: ModularGui's errors name the element
covers: [reference.messages]
needs: [metrics]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [0, 0] }
  - { call: a.setSize, args: [9, 9] }
  - { new: gui.element, as: b, in: a }
  - {
      call: a.constrain,
      args: [LEFT, { match: root.TOP }],
      throws: IllegalStateException,
      saying: 'a.LEFT cannot follow',
    }
  - {
      call: a.constrain,
      args: [LEFT, { midPoint: [root.LEFT, root.TOP] }],
      throws: IllegalStateException,
      saying: 'LEFT and TOP are on different axes',
    }
  - { call: b.addChild, args: [{ ref: a }], throws: IllegalArgumentException, saying: 'a cannot go inside itself' }
  - { call: b.moveChild, args: [{ ref: a }, 0], throws: IllegalArgumentException, saying: 'a is not a child of b' }
  - { call: a.moveChild, args: [{ ref: b }, 5], throws: IndexOutOfBoundsException, saying: 'a has no child at 5' }
  - { call: a.strictMode, args: [true] }
  - {
      call: a.constrain,
      args: [RIGHT, { literal: 1 }],
      throws: IllegalStateException,
      saying: 'a.RIGHT is a third constraint',
    }
  - { call: b.constrain, args: [LEFT, { literal: 1 }] }
  - { call: b.constrain, args: [RIGHT, { literal: 3 }] }
  - expect: { b.xSize: 2 }
  - { call: b.ySize, throws: IllegalStateException, saying: 'b has 0 of TOP, BOTTOM and HEIGHT' }
  - { new: gui.scrollWindow, as: win, in: root, args: [true, false] }
  - {
      call: win.scrolling.contentElement.setXPos,
      args: [0],
      throws: IllegalStateException,
      saying: 'content.LEFT belongs to its scroll view',
    }
  - expect:
      {
        win.container.name: container,
        win.scrolling.name: scrolling,
        win.verticalBar.track.name: track,
        win.verticalBar.thumb.name: thumb,
        win.verticalBar.container.name: element,
      }
---
scrollproof: 1
id: reference.messages.cycle
name: A cycle is named by its members, and not by what leads to it
covers: [reference.messages]
needs: [metrics]
steps:
  - { new: gui.element, as: a, in: root }
  - { new: gui.element, as: b, in: root }
  - { new: gui.element, as: reader, in: root }
  - { call: reader.constrain, args: [LEFT, { match: a.LEFT }] }
  - { call: a.constrain, args: [LEFT, { match: b.WIDTH }] }
  - { call: b.constrain, args: [WIDTH, { match: a.RIGHT }] }
  - { call: reader.xMin, throws: IllegalStateException, saying: 'form a cycle: a.LEFT -> b.WIDTH -> a.LEFT' }
  - { new: gui.constraint, as: loose, args: [{ match: a.TOP }] }
  - { call: a.constrain, args: [TOP, { dynamic: { bind: loose.get } }] }
  - { call: a.yMin, throws: IllegalStateException, saying: 'a.TOP -> a constraint -> a.TOP' }
---
scrollproof: 1
id: reference.messages.data
name: The codec's errors name the cause
covers: [reference.messages]
needs: [metrics]
steps:
  - { new: data.output, as: out }
  - { call: out.writeString, args: [abc, 2], throws: EncoderException, saying: 'the string is 3 bytes' }
  - { call: out.writeUUID, args: [x], throws: IllegalArgumentException, saying: 'x is not a UUID' }
  - {
      call: out.writeInts,
      args: [[1], 0, 2],
      throws: IndexOutOfBoundsException,
      saying: '2 elements from 0 do not fit in 1',
    }
  - {
      call: out.writeRegistryId,
      args: [{ name: r, entries: [] }, gold],
      throws: IllegalArgumentException,
      saying: 'r does not hold gold',
    }
  - {
      call: out.writeCompoundNBT,
      args: [{ l: { list: [{ int: 1 }, { byte: 1 }] } }],
      throws: EncoderException,
      saying: 'mixes types',
    }
  - { call: out.writeShort, args: [1] }
  - expect: { out.size: 2 }
  - { new: data.input, as: short, args: ['01'] }
  - { call: short.readInt, throws: DecoderException, saying: '4 bytes wanted at 0, 1 left' }
  - { new: data.input, as: endless, args: ['8080808080'] }
  - { call: endless.readVarInt, throws: DecoderException, saying: 'five bytes' }
  - { new: data.input, as: longer, args: ['80808080808080808080'] }
  - { call: longer.readVarLong, throws: DecoderException, saying: 'ten bytes' }
  - { new: data.input, as: text, args: ['01ff'] }
  - { call: text.readString, throws: DecoderException, saying: 'not UTF-8' }
  - { new: data.input, as: long, args: ['026869'] }
  - { call: long.readString, args: [1], throws: DecoderException, saying: 'the limit is 1' }
  - { new: data.input, as: noRoot, args: ['0108'] }
  - { call: noRoot.readCompoundNBT, throws: DecoderException, saying: 'start with a compound' }
  - { new: data.input, as: noType, args: ['010a00000d0000'] }
  - { call: noType.readCompoundNBT, throws: DecoderException, saying: '13 is not an NBT type' }
  - { new: data.input, as: lead, args: ['010a000180'] }
  - { call: lead.readCompoundNBT, throws: DecoderException, saying: 'modified UTF-8' }
  - { new: data.input, as: follow, args: ['010a0002c341'] }
  - { call: follow.readCompoundNBT, throws: DecoderException, saying: 'modified UTF-8' }
  - { new: data.input, as: way, args: ['06'] }
  - { call: way.readDirection, throws: DecoderException, saying: '6 is not an id among the directions' }
  - { new: data.input, as: json, args: ['017b'] }
  - { call: json.readTextComponent, throws: DecoderException, saying: 'not JSON' }
  - { new: data.input, as: registry, args: ['0178'] }
  - { call: registry.readRegistryId, args: [[]], throws: DecoderException, saying: 'no registry x' }
