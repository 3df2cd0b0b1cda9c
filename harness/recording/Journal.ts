import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { extensionOf } from '../base/documents/readDocuments.js';
import { cannotWrite } from '../base/files/writeAtomically.js';
import type { Catalogue } from '../scenario/Catalogue.js';
import type { Header } from '../scenario/Scenario.js';
import type { Step } from '../scenario/Step.js';
import { writeScenario } from '../scenario/writeScenario.js';
import { readRecording } from '../scenario/sprec/readRecording.js';
import { RecordingEncoder } from '../scenario/sprec/RecordingEncoder.js';

/** Where the steps go as they happen: the target itself if it is binary, and else a file beside it. */
export function journalFileOf(target: string): string {
  return extensionOf(target) === '.sprec' ? target : `${target}.sprec`;
}

/** Hands each step to the system at once, so that a recorder which is killed has lost nothing. */
export class Journal {
  private readonly file: string;
  private readonly descriptor: number;
  private readonly encoder: RecordingEncoder;

  constructor(
    private readonly target: string,
    header: Header,
    private readonly catalogue: Catalogue,
  ) {
    this.file = journalFileOf(target);
    this.encoder = new RecordingEncoder(header);
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      this.descriptor = openSync(this.file, 'w');
    } catch (error) {
      throw cannotWrite(this.file, error);
    }
    this.flush();
  }

  append(step: Step): void {
    this.encoder.step(step);
    this.flush();
  }

  /** Brings a text target up to date. */
  save(): void {
    if (this.file === this.target) return;
    const { header, steps } = readRecording(this.file, this.catalogue);
    writeScenario(this.target, header, steps);
  }

  finish(): void {
    this.encoder.end();
    this.flush();
    closeSync(this.descriptor);
    this.save();
    if (this.file !== this.target) rmSync(this.file);
  }

  private flush(): void {
    try {
      writeFileSync(this.descriptor, this.encoder.take());
    } catch (error) {
      throw cannotWrite(this.file, error);
    }
  }
}
