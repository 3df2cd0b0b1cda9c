import { sentenceOf } from '../base/wording.js';
import type { Saying } from '../base/wording.js';
import type { Request } from '../subjects/protocol/messages.js';
import type { Finding } from './Result.js';
import { SENTENCES } from './sentences.js';

/** A step went wrong in a way that makes the rest of the scenario meaningless. */
export class StepFailed extends Error {
  readonly finding: Finding;

  constructor(
    saying: Saying,
    details: Pick<Finding, 'path' | 'expected' | 'actual' | 'threw'> = {},
  ) {
    super(sentenceOf(saying, SENTENCES));
    const { code, values } = saying;
    this.finding = { ...details, kind: 'expectation', code, values, message: this.message };
  }
}

/** A step could not even begin: its part is not shown, or a value that it read does not fit. */
export class Unplayable extends StepFailed {}

/** The part that a step needs is not on the screen. */
export class NotShown extends Unplayable {}

/** The subject does not offer what the scenario needs. */
export class Unsupported extends Error {}

/** It has not declared a kind or a capability. */
export class Undeclared extends Unsupported {
  constructor(
    message: string,
    readonly lacks: string,
  ) {
    super(message);
  }
}

/** It answered "unsupported". */
export class Declined extends Unsupported {
  constructor(
    message: string,
    readonly request: Request,
  ) {
    super(message);
  }
}
