import { serve } from '../rig/serve.js';
import { start } from './start.js';

const [subject, bundle, version] = process.argv.slice(2);
if (!subject || !bundle) {
  process.stderr.write('Start this adapter through "scrollproof run --subject NAME".\n');
  process.exit(2);
}
await serve(() => start({ subject, bundle, version }));
