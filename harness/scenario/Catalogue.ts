import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readVersioned } from '../base/documents/readDocuments.js';
import { Problem } from '../base/errors/Problem.js';
import { suggest } from '../base/errors/suggest.js';
import { mapOf, record } from '../base/values/compounds.js';
import { int, oneOf, string } from '../base/values/scalars.js';
import { quote } from '../base/values/showValue.js';
import type { KindTable } from './kinds/KindTable.js';

/** From the one that binds every subject to the one that binds only the reference. */
export const STRENGTHS = ['required', 'original', 'platform'] as const;

export type Strength = (typeof STRENGTHS)[number];

export interface Clause {
  readonly id: string;
  readonly family: string;
  readonly sentence: string;
  readonly source: string;
  readonly strength: Strength;
  /** Set where the documentation and the original disagree. */
  readonly difference?: {
    readonly documented: string;
    readonly original: string;
    readonly follows: string;
  };
}

const clauseFile = record({
  scrollproofClauses: int,
  family: string,
  source: string,
  clauses: mapOf(
    record(
      { strength: oneOf('strength', STRENGTHS), rule: string },
      {
        source: string,
        difference: record({ documented: string, original: string, follows: string }),
      },
    ),
  ),
});

/** What a scenario may name: kinds, and the clauses in some folders. A file of clauses is named for the prefix of its ids, and read at first use. */
export class Catalogue {
  private readonly loaded = new Map<string, Map<string, Clause>>();
  private knownFiles: Map<string, string> | undefined;

  constructor(
    private readonly folders: readonly string[],
    readonly kinds: KindTable,
  ) {}

  all(): Clause[] {
    return this.prefixes().flatMap((prefix) => [...this.load(prefix).values()]);
  }

  find(id: string): Clause | undefined {
    const prefix = this.prefixes().findLast((each) => id.startsWith(`${each}.`));
    return prefix === undefined ? undefined : this.load(prefix).get(id);
  }

  require(id: string): Clause {
    const clause = this.find(id);
    if (clause) return clause;
    throw new Problem(
      `unknown clause ${quote(id)}.${suggest(
        id,
        this.all().map((each) => each.id),
      )}`,
    );
  }

  /** Whether any of the clauses binds a subject that is held to a strength. What names none binds all. */
  binds(ids: readonly string[], heldTo: Strength = 'required'): boolean {
    const rank = (strength: Strength = 'required'): number => STRENGTHS.indexOf(strength);
    return ids.length === 0 || ids.some((id) => rank(this.find(id)?.strength) <= rank(heldTo));
  }

  private prefixes(): string[] {
    return [...this.files().keys()];
  }

  /** By prefix, in order. */
  private files(): Map<string, string> {
    this.knownFiles ??= new Map(
      this.folders
        .flatMap((folder) =>
          readdirSync(folder).map(
            (file) => [file.replace(/\.yaml$/, ''), join(folder, file)] as const,
          ),
        )
        .toSorted(([a], [b]) => (a < b ? -1 : 1)),
    );
    return this.knownFiles;
  }

  private load(prefix: string): Map<string, Clause> {
    const known = this.loaded.get(prefix);
    if (known) return known;
    const file = readVersioned(
      this.files().get(prefix) ?? prefix,
      'scrollproofClauses',
      'a file of clauses',
      clauseFile,
    );
    const clauses = new Map<string, Clause>();
    for (const [name, { rule, source = file.source, ...rest }] of Object.entries(file.clauses)) {
      const id = `${prefix}.${name}`;
      clauses.set(id, { id, family: file.family, sentence: rule, source, ...rest });
    }
    this.loaded.set(prefix, clauses);
    return clauses;
  }
}
