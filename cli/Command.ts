export interface Option {
  readonly type: 'string' | 'number' | 'boolean' | 'strings';
  readonly describe: string;
  readonly alias?: string;
  readonly choices?: readonly string[];
  /** In a config file, its value counts from that file's folder. */
  readonly isPath?: boolean;
}

export type Options = Readonly<Record<string, Option>>;

interface ValueOfType {
  string: string;
  number: number;
  boolean: boolean;
  strings: string[];
}

/** Flags by their camel-case names. One that was not given is absent. */
export type Flags<O extends Options> = { readonly [K in keyof O]?: ValueOfType[O[K]['type']] };

export interface Command<O extends Options = Options> {
  readonly options: O;
  /** What follows `scrollproof`, and what it does. */
  readonly examples: readonly (readonly [string, string])[];
  /** Gives the exit status. */
  run(words: readonly string[], flags: Flags<O>): Promise<number>;
}

export function defineCommand<const O extends Options>(command: Command<O>): Command<O> {
  return command;
}

export function flagName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
