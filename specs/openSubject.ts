import { InputError } from '../harness/base/errors/InputError.js';
import { suggest } from '../harness/base/errors/suggest.js';
import { loadFunction } from '../harness/base/files/loadFunction.js';
import { forbidExit } from '../harness/base/forbidExit.js';
import { BUILTIN_SUBJECTS } from '../harness/subjects/builtin/builtinSubjects.js';
import { checkVersion, splitVersion } from '../harness/subjects/builtin/versions.js';
import { ForeignModule, ModuleSubject } from '../harness/subjects/ModuleSubject.js';
import type { Launch } from '../harness/subjects/process/Launch.js';
import type { Handler } from '../harness/subjects/protocol/messages.js';
import { createReference, REFERENCE_NAME } from '../harness/subjects/reference/createReference.js';
import { DEFAULT_DEADLINES } from '../harness/subjects/Subject.js';
import type { Deadlines, Subject } from '../harness/subjects/Subject.js';
import type { PageChoice } from '../harness/subjects/web/openAreas.js';
import { isPageAddress } from '../harness/browser/pageAddress.js';
import { KINDS, PROFILES } from './profiles.js';

const VARIANTS = new Map(PROFILES.flatMap(({ subjects }) => [...subjects]));

export const SUBJECT_NAMES = [REFERENCE_NAME, ...VARIANTS.keys(), ...BUILTIN_SUBJECTS.keys()];

/** `subject` is a name, a web page, the path of a module, or a module's function; `adapter` is a command. */
export interface SubjectChoice {
  readonly subject?: string | Handler | undefined;
  readonly adapter?: string | undefined;
  /** For a `subject` that is a web page. */
  readonly page?: PageChoice;
}

const HANDLER_SHAPE =
  'a function from a request to a reply. A program that reads standard input goes with --adapter';
const MODULE_FILE = /\.[cm]?[jt]s$/i;

export function isReference({ subject = REFERENCE_NAME, adapter }: SubjectChoice): boolean {
  return adapter === undefined && subject === REFERENCE_NAME;
}

/** Where one word must do for both flags: a command has a space in it, or is a file but no module. */
export function choiceFromWord(word: string): { subject: string } | { adapter: string } {
  if (word.startsWith('run:')) return { adapter: word.slice('run:'.length) };
  const isModule = MODULE_FILE.test(word) && !/^\S*(node|tsx|npx|deno|bun)(\.exe)?\s/.test(word);
  return isModule || /^[\w-]+(@[\w.+-]*)?$/.test(word) ? { subject: word } : { adapter: word };
}

export async function openSubject(
  choice: SubjectChoice,
  deadlines: Deadlines = DEFAULT_DEADLINES,
): Promise<Subject> {
  const { subject = REFERENCE_NAME, adapter } = choice;
  if (adapter !== undefined) {
    if (choice.subject !== undefined)
      throw new InputError('give either --subject or --adapter, not both.');
    const { parseCommand } = await import('../harness/subjects/process/parseCommand.js');
    return startProcess(adapter, parseCommand(adapter), deadlines);
  }
  if (typeof subject === 'function') return new ForeignModule('module', subject, KINDS, deadlines);
  if (subject === REFERENCE_NAME || VARIANTS.has(subject)) {
    return new ModuleSubject(
      subject,
      createReference(KINDS, VARIANTS.get(subject)),
      KINDS,
      deadlines,
    );
  }
  if (isPageAddress(subject)) {
    const { openFirstArea } = await import('../harness/subjects/web/openAreas.js');
    return openFirstArea(subject, choice.page ?? {}, deadlines);
  }
  const { name, version } = splitVersion(subject);
  const builtin = await BUILTIN_SUBJECTS.get(name)?.();
  if (builtin) {
    checkVersion(name, version);
    return startProcess(subject, await builtin.prepare(name, version), deadlines);
  }
  if (version !== undefined && SUBJECT_NAMES.includes(name))
    throw new InputError(`the subject "${name}" is part of scrollproof, and takes no version.`);
  if (MODULE_FILE.test(subject))
    return new ForeignModule(
      subject,
      await loadFunction<Handler>(subject, HANDLER_SHAPE),
      KINDS,
      deadlines,
    );
  throw new InputError(
    `unknown subject "${subject}".${suggest(name, SUBJECT_NAMES)} A command goes with --adapter.`,
  );
}

/** Opens a subject for one job, and always closes it. */
export async function withSubject<T>(
  choice: SubjectChoice,
  deadlines: Deadlines,
  use: (subject: Subject) => Promise<T>,
): Promise<T> {
  const subject = await openSubject(choice, deadlines);
  // Its timers fire between requests too.
  const allowExit =
    subject instanceof ForeignModule
      ? forbidExit(() => `the subject ${subject.label} was in use`)
      : undefined;
  try {
    return await use(subject);
  } finally {
    allowExit?.();
    await subject.close();
  }
}

async function startProcess(label: string, launch: Launch, deadlines: Deadlines): Promise<Subject> {
  const { ProcessSubject } = await import('../harness/subjects/process/ProcessSubject.js');
  return new ProcessSubject(label, launch, KINDS, deadlines);
}
