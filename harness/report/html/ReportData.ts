import type { Matrix } from '../../play/results/buildMatrix.js';
import type { Status } from '../../play/Result.js';

/** What the HTML report's page is given. Pictures are indexes into `images`. */

export interface TimelineStep {
  readonly text: string;
  readonly frame?: number;
  readonly pointer?: readonly [number, number];
  /** The state that this step changed. */
  readonly changes?: readonly (readonly [path: string, value: string])[];
}

export interface Timeline {
  /** The number of the first step that is shown. */
  readonly first: number;
  readonly steps: readonly TimelineStep[];
}

export interface GoldenView {
  readonly message: string;
  readonly accept: string;
  readonly expected?: number;
  readonly actual?: number;
  readonly diff?: number;
}

export interface Entry {
  /** An index into `subjects`. */
  readonly subject: number;
  readonly id: string;
  readonly name: string;
  readonly file: string;
  readonly status: Status;
  readonly note?: string;
  readonly clauses: readonly string[];
  readonly explanation?: readonly string[];
  readonly failedSteps?: readonly number[];
  /** Of a web page, with the fault marked. */
  readonly picture?: number;
  readonly goldens?: readonly GoldenView[];
  readonly timeline?: Timeline;
}

export interface DiffSection {
  readonly heading: string;
  readonly items: readonly { readonly title: string; readonly lines: readonly string[] }[];
}

export interface ReportData {
  readonly diff?: { readonly headline: string; readonly sections: readonly DiffSection[] };
  readonly subjects: readonly {
    readonly title: string;
    readonly summary: string;
    readonly ok: boolean;
  }[];
  readonly entries: readonly Entry[];
  readonly sentences: Readonly<Record<string, string>>;
  readonly matrix: Matrix;
  /** Base64 PNGs, each once. */
  readonly images: readonly string[];
}
