import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { InputError } from '../base/errors/InputError.js';
import { displayPath } from '../base/files/displayPath.js';
import { portableName } from '../base/files/portableName.js';
import { writeAtomically } from '../base/files/writeAtomically.js';
import type { Values } from '../base/wording.js';
import type { Image } from '../images/Image.js';
import type { Catalogue } from '../scenario/Catalogue.js';
import { fileNameOf } from '../subjects/fileNameOf.js';
import type { Finding } from './Result.js';
import { Unsupported } from './stops.js';
import { loadScenarios } from '../scenario/loadScenarios.js';
import type { Scenario } from '../scenario/Scenario.js';
import type { FrameStep } from '../scenario/Step.js';
import { findMismatch, goldenBytes, leaveEvidence } from '../images/goldens/checkGolden.js';
import { ownerChunk, ownerOf } from '../images/goldens/ownerChunk.js';

export interface GoldenOptions {
  folderFor(scenario: Scenario): string;
  /** The reference's goldens lie in the folder itself; another subject's in a subfolder of its own. */
  readonly isReference: boolean;
  /** Where the pictures of a mismatch go. */
  readonly outputFolder: string;
  readonly update: boolean;
  acceptCommand(scenario: Scenario, frame: string): string;
  /** Such a scenario is unsupported, and not failed, for a subject that has no goldens at all yet. */
  readonly isOptional?: (scenario: Scenario) => boolean;
  /** With `update`, only the frame of this name is written. */
  readonly onlyFrame?: string | undefined;
}

/** The goldens of one play of one scenario. */
export interface ScenarioGoldens {
  check(step: FrameStep, image: Image): Finding | null;
  /** Writes what was updated. A scenario that went wrong in some other way should not get here. */
  commit(): string[];
}

export class GoldenStore {
  constructor(
    private readonly options: GoldenOptions,
    private readonly catalogue: Catalogue,
  ) {}

  /** An id never starts with "@", so a subject's folder cannot clash with a scenario's. */
  subjectFolder(base: string, subjectName: string): string {
    return this.options.isReference
      ? base
      : join(base, portableName(`@${fileNameOf(subjectName)}`));
  }

  /** From a frame's name, which has no slash, to its golden's path. */
  filesOf(scenario: Scenario, subjectName: string): (frame: string) => string {
    const base = this.subjectFolder(this.options.folderFor(scenario), subjectName);
    const folder = join(base, portableName(scenario.id)) + sep;
    return (frame) => folder + portableName(`${frame.normalize()}.png`);
  }

  open(scenario: Scenario, subjectName: string): ScenarioGoldens {
    const { update, onlyFrame, outputFolder } = this.options;
    const fileOf = this.filesOf(scenario, subjectName);
    const updated = new Map<string, Buffer>();
    return {
      check: (step, image) => {
        const file = fileOf(step.frame);
        const mismatch = findMismatch(file, image, step);
        if (!mismatch) return null;
        if (update && (onlyFrame ?? step.frame) === step.frame) {
          this.refuseToShare(file, scenario, step.frame);
          updated.set(file, goldenBytes(image, ownerChunk('owner', file, scenario.source.file)));
          return null;
        }
        const hasNone = !existsSync(
          this.subjectFolder(this.options.folderFor(scenario), subjectName),
        );
        if (hasNone && this.options.isOptional?.(scenario))
          throw new Unsupported('needs goldens of its own, which --update writes');
        const stem = join(
          this.subjectFolder(outputFolder, subjectName),
          portableName(scenario.id),
          portableName(step.frame),
        );
        const golden = {
          file: displayPath(file),
          reason: mismatch.reason,
          ...(mismatch.difference && { pixels: mismatch.difference.comparison.pixels }),
          ...leaveEvidence(stem, image, mismatch),
          accept: this.options.acceptCommand(scenario, step.frame),
        };
        const values: Values = golden.pixels === undefined ? {} : { pixels: golden.pixels };
        return {
          kind: 'golden',
          code: `golden-${golden.reason}`,
          values,
          message: mismatch.message,
          golden,
        };
      },
      commit: () =>
        [...updated].map(([file, png]) => {
          updated.delete(file);
          writeAtomically(file, png);
          return displayPath(file);
        }),
    };
  }

  /** Clashes within a run are refused on loading; this catches two files that are run apart. */
  private refuseToShare(file: string, scenario: Scenario, frame: string): void {
    const owner = ownerOf('owner', file);
    if (
      !owner ||
      owner === resolve(scenario.source.file) ||
      !this.stillUses(owner, scenario.id, frame)
    )
      return;
    throw new InputError(
      `the golden ${displayPath(file)} belongs to a scenario of the same name in ${displayPath(owner)}. Give one of them another name, or an "id".`,
      scenario.source.locate(['steps', scenario.frames.get(frame) ?? 0]),
    );
  }

  private stillUses(owner: string, id: string, frame: string): boolean {
    try {
      return (
        existsSync(owner) &&
        loadScenarios([owner], this.catalogue).some(
          (other) => other.id === id && other.frames.has(frame),
        )
      );
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
}
