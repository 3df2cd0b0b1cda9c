import { withoutLogCommands } from '../base/escape.js';

const CODES = { red: 31, green: 32, yellow: 33, dim: 2, bold: 1 } as const;

export type Tone = keyof typeof CODES;

export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** Lines for people: colour and a progress line on a terminal, plain text anywhere else. */
export class Terminal {
  readonly isInteractive: boolean;
  private readonly hasColor: boolean;
  private showsProgress = false;

  constructor(
    private readonly output: Output,
    env: NodeJS.ProcessEnv = process.env,
  ) {
    this.isInteractive = output.isTTY === true && env.TERM !== 'dumb';
    const forced = env.FORCE_COLOR !== undefined && env.FORCE_COLOR !== '0';
    this.hasColor = !env.NO_COLOR && (this.isInteractive || forced);
  }

  paint(tone: Tone, text: string): string {
    return this.hasColor ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text;
  }

  line(text = ''): void {
    this.output.write(`${this.wipe()}${withoutLogCommands(text)}\n`);
  }

  /** Replaced by whatever is written next. */
  progress(text: string): void {
    if (!this.isInteractive) return;
    this.output.write(`\r${text.slice(0, this.width()).padEnd(this.width())}`);
    this.showsProgress = true;
  }

  clear(): void {
    if (this.showsProgress) this.output.write(this.wipe());
  }

  /** With spaces, so that NO_COLOR leaves no escape sequence at all. */
  private wipe(): string {
    if (!this.showsProgress) return '';
    this.showsProgress = false;
    return `\r${' '.repeat(this.width())}\r`;
  }

  private width(): number {
    return (this.output.columns || 80) - 1;
  }
}
