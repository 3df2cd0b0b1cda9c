/** Those that any subject may have. A kind may bring more; docs/protocol.md says what each promises. */
export const PROTOCOL_CAPABILITIES = [
  'pointer',
  'hold',
  'wheel',
  'wheel-fractions',
  'keys',
  'touch',
  'frames',
  'metrics',
] as const;

export type ProtocolCapability = (typeof PROTOCOL_CAPABILITIES)[number];

/** The handshake checks a name against the table of kinds. */
export type Capability = ProtocolCapability | (string & {});
