import type { Adjustable } from '../../../core/awt/adjustment.js';
import type { CompoundTag } from '../../../core/data/gameData.js';
import { ScrollBar } from '../../../core/lanterna/ScrollBar.js';
import { AdjustablePort } from '../../../core/serial/AdjustablePort.js';
import { SerialPortModule } from '../../../core/serial/SerialPortModule.js';
import { listOf, nullable } from '../../base/values/compounds.js';
import { boolean } from '../../base/values/scalars.js';
import { compoundTag, short } from './gameTypes.js';
import { defineKind, takes } from './Kind.js';
import { ref } from './references.js';

function portOn(bar: Adjustable | ScrollBar): AdjustablePort {
  if (!(bar instanceof ScrollBar)) return new AdjustablePort(bar);
  return new AdjustablePort({
    getValue: () => bar.getScrollPosition(),
    setValue: (value) => void bar.setScrollPosition(value),
  });
}

const port = defineKind<AdjustablePort>({
  name: 'serial.port',
  summary:
    "TIS-3D's `SerialInterface`, bound to a bar. `writeToNBT` returns the tag that it filled.",
  state: ['canRead', 'canWrite', 'peek'],
  construct: {
    signatures: [[ref('awt.scrollbar', 'awt11.scrollbar', 'awt.adjustable', 'lanterna.scrollbar')]],
    create: (_, bar: Adjustable | ScrollBar) => portOn(bar),
  },
  getters: { canRead: boolean, canWrite: boolean, peek: short },
  methods: {
    write: takes(short),
    skip: takes(),
    reset: takes(),
    setReadable: takes(boolean),
    setWritable: takes(boolean),
    readFromNBT: takes(compoundTag),
    writeToNBT: {
      signatures: [[], [compoundTag]],
      returns: compoundTag,
      invoke(target, tag: CompoundTag = {}) {
        target.writeToNBT(tag);
        return tag;
      },
    },
  },
});

const module = defineKind<SerialPortModule>({
  name: 'serial.module',
  summary: 'The serial port module: it polls a port once a tick for a scripted device.',
  state: ['offer', 'pending'],
  construct: {
    signatures: [[ref('serial.port')], [ref('serial.port'), compoundTag]],
    create: ({ screen }, polled: AdjustablePort, saved?: CompoundTag) =>
      screen.add(new SerialPortModule(polled, saved)),
  },
  getters: { getOffer: nullable(short), getPending: listOf(short) },
  methods: {
    send: takes(short),
    receive: { signatures: [[]], returns: nullable(short) },
    shutDown: takes(),
    save: { signatures: [[]], returns: compoundTag },
  },
});

export const serialKinds = [port, module];
