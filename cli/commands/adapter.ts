import { InputError } from '../../harness/base/errors/InputError.js';
import { plainLine } from '../../harness/base/escape.js';
import { checkAdapter } from '../../harness/play/checkAdapter.js';
import { choiceFromWord, withSubject } from '../../specs/openSubject.js';
import { loadAdapterChecks } from '../../specs/profiles.js';
import { rules } from '../../specs/suite.js';
import { defineCommand } from '../Command.js';
import { configOption, deadlinesOf, subjectOptions } from '../options.js';
import { withConfig } from '../run/withConfig.js';
import { terminal } from '../terminal.js';

const TONES = { ok: 'green', DOUBT: 'yellow', BROKEN: 'red' } as const;
const CONCLUSIONS = {
  ok: 'The adapter keeps to the protocol. This says nothing about the library: "scrollproof run" judges that.',
  DOUBT:
    'The adapter keeps to the protocol, but few libraries fail where it is in doubt. Look at the adapter before you blame the library.',
  BROKEN: 'The adapter is broken. Mend it before you trust a verdict on its library.',
};

export default defineCommand({
  options: { ...subjectOptions, ...configOption },
  examples: [
    ['adapter check --adapter "python3 adapter.py"', 'A command'],
    ['adapter check --subject ./adapter.ts', 'A module'],
  ],
  async run([action, which], given) {
    const flags = withConfig(given);
    if (action !== 'check')
      throw new InputError(`unknown command "adapter ${action}". Did you mean "adapter check"?`);
    if ((which ?? flags.subject ?? flags.adapter) === undefined)
      throw new InputError('name the adapter with --adapter or --subject.');
    return withSubject(
      which === undefined ? flags : choiceFromWord(which),
      deadlinesOf(flags),
      async (subject) => {
        const seen = new Set<string>();
        const ofKinds = await loadAdapterChecks();
        for await (const { title, verdict, problem } of checkAdapter(subject, rules, ofKinds)) {
          seen.add(verdict);
          terminal.line(`${terminal.paint(TONES[verdict], verdict.padEnd(6))} ${plainLine(title)}`);
          const stderr = subject.takeStderr().trimEnd();
          if (problem === undefined) continue;
          terminal.line(`       ${plainLine(problem)}`);
          for (const line of stderr ? stderr.split('\n').slice(-20) : [])
            terminal.line(`       | ${plainLine(line)}`);
        }
        const worst = (['BROKEN', 'DOUBT'] as const).find((verdict) => seen.has(verdict)) ?? 'ok';
        terminal.line(`\n${CONCLUSIONS[worst]}`);
        return worst === 'BROKEN' ? 1 : 0;
      },
    );
  },
});
