const MIB = 1024 * 1024;

/** Each is well above real use. docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 64 * MIB,
  /** What one text may hold. 64 MiB of the shortest steps stay within the first two. */
  values: 20_000_000,
  collections: 10_000_000,
  keys: 250_000,
  documents: 100_000,
  /** Lines and punctuation marks of YAML that only js-yaml can read. */
  richYamlMarks: 1_000_000,
  nesting: 64,
  /** Values that YAML aliases may add to a file. */
  aliasExpansion: 1_000_000,
  screenSide: 8192,
  screenPixels: 4096 * 4096,
  /** A screenshot of a whole page is taller than any screen. It too has at most `screenPixels`. */
  pictureSide: 65_535,
  /** Holds any 8-bit picture, even one that does not compress. */
  pngBytes: 80 * MIB,
  pngChunks: 100_000,
  ticksPerStep: 100_000,
  /** Cells of a terminal bar. */
  terminalSide: 100_000,
  replyBytes: 32 * MIB,
  keptStderr: 16 * 1024,
  /** Times that a crashed or stuck adapter is started again in one run. */
  restarts: 10,
} as const;
