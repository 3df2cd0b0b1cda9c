import { checkIn } from '../../base/documents/Document.js';
import { parseJson } from '../../base/documents/parseJson.js';
import { checkVersion } from '../../base/documents/readDocuments.js';
import { InputError } from '../../base/errors/InputError.js';
import { decodeText, readBytes } from '../../base/files/readText.js';
import { listOf, mapOf, record } from '../../base/values/compounds.js';
import { anything, boolean, count, oneOf, string, wholeNumber } from '../../base/values/scalars.js';
import { NO_NAMES } from '../../base/values/ValueType.js';
import { STRENGTHS } from '../../scenario/Catalogue.js';
import { STATUSES } from '../Result.js';
import { PART_LISTS } from './parts.js';
import type { Report } from './Report.js';

const strings = listOf(string);
const place = { step: count, stepText: string };
const ordinal = wholeNumber(1, 99_999);

const failure = record(
  {
    kind: oneOf('kind', ['expectation', 'law', 'golden']),
    message: string,
    clauses: strings,
    ...place,
  },
  {
    code: string,
    values: mapOf(anything),
    witness: strings,
    line: count,
    minor: boolean,
    allowed: string,
    since: count,
    threw: string,
    path: string,
    expected: anything,
    actual: anything,
    golden: record(
      {
        file: string,
        reason: oneOf('reason', ['missing', 'unreadable', 'different']),
        actual: string,
        accept: string,
      },
      { expected: string, diff: string, pixels: count },
    ),
  },
);

const result = record(
  {
    id: string,
    name: string,
    file: string,
    covers: strings,
    status: oneOf('status', STATUSES),
    failures: listOf(failure),
  },
  {
    reason: string,
    stoppedAt: record(place, { line: count }),
    lacks: string,
    area: record(
      { page: string, selector: string, replay: strings },
      { picture: string, witness: string },
    ),
    steps: strings,
    excused: boolean,
    newer: boolean,
    departure: string,
    stderr: string,
    policies: mapOf(string),
    updatedGoldens: strings,
    listed: oneOf('judgement', ['as-expected', 'unexpected']),
  },
);

export const reportForm = record(
  {
    scrollproofReport: wholeNumber(1, 1),
    ok: boolean,
    summary: record(
      { passed: count, failed: count, errored: count, unsupported: count },
      { differed: count },
    ),
    subject: record(
      { name: string },
      {
        protocol: count,
        version: string,
        kinds: strings,
        capabilities: strings,
        metrics: mapOf(anything),
        heldTo: string,
      },
    ),
    unusedGoldens: strings,
    notices: strings,
    results: listOf(result),
    clauses: mapOf(record({ sentence: string, strength: oneOf('strength', STRENGTHS) })),
  },
  {
    shard: record(
      { index: ordinal, count: ordinal, total: count, selection: string },
      {
        jobs: listOf(record(Object.fromEntries(['at', ...PART_LISTS].map((key) => [key, count])))),
      },
    ),
    notPlayed: count,
    staleEntries: strings,
    found: strings,
    unjudged: strings,
    undecided: strings,
    causes: listOf(
      record(
        {
          message: string,
          clauses: strings,
          scenario: string,
          step: count,
          spoils: count,
          minor: boolean,
        },
        {
          code: string,
          page: string,
          selector: string,
          listed: oneOf('judgement', ['as-expected', 'newer']),
        },
      ),
    ),
  },
);

export function readReport(file: string): Report {
  const text = decodeText(readBytes(file), file);
  if (!text.trimEnd().endsWith('}'))
    throw new InputError('the report is cut off, or is not JSON.', { file });
  const { value, source } = parseJson(text, file);
  return checkIn(source, () => {
    checkVersion(value, 'scrollproofReport', 'a JSON report');
    reportForm.check(value, NO_NAMES);
    return value as Report;
  });
}
