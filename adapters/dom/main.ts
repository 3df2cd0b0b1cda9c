import { messageOf } from '../../harness/base/errors/messageOf.js';
import { serve } from './rig/serve.js';
import { start } from './start.js';

import { ownPageSubject } from './subjects/ownPageSubject.js';

const [subject, libraries, config] = process.argv.slice(2);
if (process.argv[2] === '--check-config') {
  try {
    ownPageSubject(process.argv[3] ?? '');
  } catch (error) {
    process.stderr.write(messageOf(error));
    process.exit(2);
  }
  process.exit(0);
}
if (!libraries || !subject) {
  process.stderr.write('Start this adapter through "scrollproof run --subject NAME".\n');
  process.exit(2);
}

await serve(() => start({ subject, libraries, config }));
