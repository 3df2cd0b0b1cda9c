import type { AdjustmentEvent, AdjustmentListener } from '../../../core/awt/adjustment.js';
import { listOf, nullable, record } from '../../base/values/compounds.js';
import { boolean, int, string } from '../../base/values/scalars.js';
import { defineKind, takes } from './Kind.js';
import { ref } from './references.js';

class EventLog implements AdjustmentListener {
  heard: AdjustmentEvent[] = [];

  adjustmentValueChanged(event: AdjustmentEvent): void {
    this.heard.push(event);
  }

  clear(): void {
    this.heard = [];
  }
}

const event = record({ type: string, value: int, adjusting: boolean });

function summarise(heard: AdjustmentEvent): object {
  return {
    type: heard.getAdjustmentType(),
    value: heard.getValue(),
    adjusting: heard.getValueIsAdjusting(),
  };
}

export const awtListener = defineKind<EventLog>({
  name: 'awt.listener',
  summary: 'An `AdjustmentListener` that keeps what it hears until `clear`.',
  state: ['count', 'last'],
  construct: { signatures: [[]], create: () => new EventLog() },
  getters: {
    getEvents: { type: listOf(event), read: (log) => log.heard.map(summarise) },
    getLast: { type: nullable(event), read: (log) => log.heard.slice(-1).map(summarise)[0] },
    getLastSource: { type: ref('awt.component'), read: (log) => log.heard.at(-1)?.getAdjustable() },
    getCount: { type: int, read: (log) => log.heard.length },
    getTypes: {
      type: listOf(string),
      read: (log) => log.heard.map((each) => each.getAdjustmentType()),
    },
    getLegacyTypes: {
      type: listOf(string),
      read: (log) => log.heard.map((each) => each.getLegacyType()),
    },
  },
  methods: { clear: takes() },
});
