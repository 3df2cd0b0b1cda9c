import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { describePlace, InputError } from '../../base/errors/InputError.js';
import { withSlashes } from '../../base/files/displayPath.js';
import { withLock } from '../../base/files/withLock.js';
import type { Header, Scenario } from '../../scenario/Scenario.js';
import type { Failure, Result } from '../Result.js';
import { UNDECIDED } from '../Result.js';
import type { Rules } from '../Rules.js';
import { emptyListing, readListing, writeListing } from './expectedFailuresFile.js';
import type { Entry, Listing } from './expectedFailuresFile.js';
import {
  clausesOf,
  codePinsOf,
  isLikeCodePin,
  isLikeWordPin,
  withoutNumbers,
  wordPinsOf,
} from './pins.js';
import type { Outline } from './pins.js';

/** What a run has to tell the list, beyond its results. */
export interface RunToList {
  /** The subject's kinds and capabilities; `undefined` if it never answered. */
  readonly supports: readonly string[] | undefined;
  readonly isBundled: (result: Result) => boolean;
  /** Entries whose scenario is gone. */
  readonly stale: readonly string[];
}

/** From this edition on, a failure on a web page is told only if a person's acts show it. */
export const EDITION_OF_WITNESSES = 3;

type Suite = Pick<Rules, 'edition' | 'releasedWording'>;

/** Scenarios that are known to fail, each with how it fails; and what the subject supports. */
export class ExpectedFailures {
  readonly version: number;
  readonly edition: number;

  private constructor(
    private readonly file: string,
    private readonly listing: Listing,
    private readonly suite: Suite,
  ) {
    this.version = listing.version;
    this.edition = listing.edition;
  }

  static read(file: string, suite: Suite): ExpectedFailures {
    return new ExpectedFailures(file, readListing(file, suite.edition), suite);
  }

  static readIfThere(file: string, suite: Suite): ExpectedFailures {
    return existsSync(file)
      ? ExpectedFailures.read(file, suite)
      : new ExpectedFailures(file, emptyListing(suite.edition), suite);
  }

  /** One entry must not excuse two scenarios. */
  static requireDistinctIds(scenarios: readonly Scenario[]): void {
    const seen = new Map<string, Scenario>();
    for (const scenario of scenarios) {
      const other = seen.get(scenario.id);
      if (other) {
        const reason = `the scenario at ${describePlace(other.source.locate([]))} has the same name. Expected failures need a different name, or an "id", for each.`;
        throw new InputError(reason, scenario.source.locate([]));
      }
      seen.set(scenario.id, scenario);
    }
  }

  /** For the fuzzer, whose steps and numbers are never the same as a scenario's. */
  knows(clause: string, failure: Outline): boolean {
    const { releasedWording } = this.suite;
    return [...this.listing.failures.values()].some(
      ({ clauses, codes, at }) =>
        clauses.includes(clause) &&
        (codes?.some((pin) => isLikeCodePin(pin, clause, failure)) ??
          at?.some((pin) => isLikeWordPin(pin, clause, failure, releasedWording)) ??
          true),
    );
  }

  /** The ids that no scenario has any longer. One whose file is there, and was not loaded, may still. */
  staleIds(loaded: readonly Scenario[], bundled: () => readonly Scenario[]): string[] {
    const ids = new Set(loaded.map(({ id }) => id));
    const files = new Set(loaded.map(({ source }) => resolve(source.file)));
    const missing = [...this.listing.failures].filter(([id, { file }]) => {
      const path = file === undefined ? undefined : resolve(dirname(this.file), file);
      return !ids.has(id) && (path === undefined || files.has(path) || !existsSync(path));
    });
    const elsewhere = new Set(missing.length > 0 ? bundled().map(({ id }) => id) : []);
    return missing.map(([id]) => id).filter((id) => !elsewhere.has(id));
  }

  ids(): string[] {
    return [...this.listing.failures.keys()];
  }

  /** What the subject declared when the list was written, and does no longer. */
  dropped(supports: readonly string[]): string[] {
    return (this.listing.supports ?? []).filter((each) => !supports.includes(each));
  }

  judge(result: Result, { header }: { readonly header: Pick<Header, 'since' | 'byLaws'> }): Result {
    const entry = this.listing.failures.get(result.id);
    // The laws that the first edition had were often coarser. Later editions have only added to them.
    const isOlder = this.edition === 1;
    const isNewer = ({ since = 1 }: { since?: number }): boolean => since > this.edition;
    const fails = result.status === 'failed' || result.status === 'errored';
    const counted = result.failures.filter((failure) => !isNewer(failure) && !failure.minor);
    if (isNewer(header)) return fails ? { ...result, listed: 'as-expected', newer: true } : result;
    if (!entry) {
      if (
        result.status === 'failed' &&
        result.failures.every(
          (failure) => isNewer(failure) || (failure.minor && result.failures.some(isNewer)),
        )
      )
        return { ...result, listed: 'as-expected', newer: true };
      const departure = result.status === 'unsupported' ? this.lostSupport(result) : undefined;
      return departure ? { ...result, listed: 'unexpected', departure } : result;
    }
    if (result.area && this.excusesOnPage(entry, result, counted))
      return fails ? { ...result, listed: 'as-expected' } : result;
    if (result.status !== 'failed') {
      // It was listed under `--strict`.
      if (
        result.status === 'differed' &&
        (entry.codes ?? entry.at)?.join() === this.pinsLike(entry, result).join()
      )
        return result;
      // Newer laws may be fairer than those that it was listed under.
      const isExcused =
        isOlder &&
        result.status !== 'errored' &&
        (result.excused === true ||
          result.failures.some(({ minor }) => minor) ||
          (header.byLaws === true && result.status === 'unsupported'));
      return isExcused ? result : departs(result, `it is now ${result.status}`);
    }
    const listed = new Set(entry.clauses);
    const known = { ...result, failures: result.failures.filter((failure) => !isNewer(failure)) };
    const clauses = clausesOf(isOlder ? counted : known.failures);
    if (isOlder && (header.byLaws || result.failures.some(({ kind }) => kind === 'law'))) {
      // An expectation of the scenario's own used to end the play, and a law that took its place does not.
      const endedEarly =
        header.byLaws === true && result.covers.some((clause) => listed.has(clause));
      const threw =
        counted.some((failure) => failure.threw !== undefined) &&
        !result.covers.every((clause) => listed.has(clause));
      return (endedEarly && !threw) || clauses.every((clause) => listed.has(clause))
        ? { ...result, listed: 'as-expected' }
        : departs(result, OTHER_CLAUSES);
    }
    if (clauses.length !== listed.size || !clauses.every((clause) => listed.has(clause)))
      return departs(result, OTHER_CLAUSES);
    const [pins, found] = [entry.codes ?? entry.at, this.pinsLike(entry, known)];
    // A page's lengths follow the machine's fonts.
    const text = (lines: readonly string[]): string =>
      lines.map((line) => (result.area ? withoutNumbers(line) : line)).join('\n');
    if (!pins || text(pins) === text(found)) return { ...result, listed: 'as-expected' };
    return departs(
      result,
      `it fails in another way than "${pins.find((pin) => !found.includes(pin)) ?? pins.join('; ')}"`,
    );
  }

  /** Keeps comments and reasons, and what was not played or errored. Runs that share the file take turns. */
  async update(
    results: readonly Result[],
    { supports, isBundled, stale }: RunToList,
  ): Promise<void> {
    await withLock(this.file, () => {
      const { listing } = ExpectedFailures.readIfThere(this.file, this.suite);
      const failures = new Map(listing.failures);
      const unsupported = new Set(listing.unsupported);
      for (const id of stale) failures.delete(id);
      for (const result of results.filter(({ status }) => status !== 'errored')) {
        const { id, status, lacks } = result;
        const reason = failures.get(id)?.reason;
        failures.delete(id);
        unsupported.delete(id);
        if (status === 'unsupported' && lacks === undefined) unsupported.add(id);
        if (status !== 'failed') continue;
        const file = isBundled(result)
          ? undefined
          : withSlashes(relative(dirname(this.file), result.file));
        failures.set(id, {
          clauses: clausesOf(result.failures),
          codes: codePinsOf(result),
          ...(file && { file }),
          ...(reason && { reason }),
        });
      }
      writeListing(this.file, {
        ...emptyListing(this.suite.edition),
        supports: supports ?? listing.supports,
        unsupported,
        failures,
      });
    });
  }

  /** An undecided fault may still be there. And a file from before witnesses lists much that is no longer told. */
  private excusesOnPage(entry: Entry, result: Result, counted: readonly Failure[]): boolean {
    if (result.reason === UNDECIDED) return true;
    if (this.edition >= EDITION_OF_WITNESSES || result.status === 'errored') return false;
    const pins = (entry.codes ?? entry.at)?.map(withoutNumbers);
    return (
      clausesOf(counted).every((clause) => entry.clauses.includes(clause)) &&
      this.pinsLike(entry, { ...result, failures: counted }).every(
        (pin) => pins?.includes(withoutNumbers(pin)) ?? true,
      )
    );
  }

  /** The result's failures, in the form in which the entry pins them. */
  private pinsLike({ codes }: Entry, result: Result): string[] {
    return codes ? codePinsOf(result) : wordPinsOf(result, this.suite.releasedWording);
  }

  private lostSupport({ id, lacks }: Result): string | undefined {
    const { supports, unsupported } = this.listing;
    if (!supports) return undefined;
    if (lacks !== undefined)
      return supports.includes(lacks) ? `the subject no longer declares "${lacks}"` : undefined;
    return unsupported.has(id) || this.edition === 1
      ? undefined
      : 'it is not listed as unsupported';
  }
}

const OTHER_CLAUSES = 'it failed on other clauses than those listed';

function departs(result: Result, how: string): Result {
  return {
    ...result,
    listed: 'unexpected',
    departure: `listed as an expected failure, but ${how}`,
  };
}
