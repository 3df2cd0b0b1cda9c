export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Windows starts `.cmd` programs, such as npx, only through its shell. */
  readonly shell?: boolean;
}
