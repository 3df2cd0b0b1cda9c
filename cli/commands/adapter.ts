import { InputError } from '../../harness/errors/InputError.js';
import { checkAdapter } from '../../harness/protocol/checkAdapter.js';
import { plainLine } from '../../harness/reporters/escape.js';
import { choiceFromWord, withSubject } from '../../harness/subjects/openSubject.js';
import { defineCommand } from '../Command.js';
import { deadlinesOf, subjectOptions } from '../options.js';
import { terminal } from '../terminal.js';

export const adapter = defineCommand({
  usage: 'adapter <check> [which]',
  summary: '"adapter check": test an adapter, and not its library, against the protocol',
  options: subjectOptions,
  examples: [
    ['adapter check --adapter "python3 adapter.py"', 'A command'],
    ['adapter check --subject ./adapter.ts', 'A module'],
  ],
  async run([action, which], flags) {
    if (action !== 'check')
      throw new InputError(`unknown command "adapter ${action}". Did you mean "adapter check"?`);
    if ((which ?? flags.subject ?? flags.adapter) === undefined)
      throw new InputError('name the adapter with --adapter or --subject.');
    return withSubject(
      which === undefined ? flags : choiceFromWord(which),
      deadlinesOf(flags),
      async (subject) => {
        let isSound = true;
        for await (const { title, problem } of checkAdapter(subject)) {
          isSound &&= problem === undefined;
          terminal.line(
            `${problem === undefined ? terminal.paint('green', 'ok    ') : terminal.paint('red', 'BROKEN')} ${plainLine(title)}`,
          );
          const stderr = subject.takeStderr().trimEnd();
          if (problem === undefined) continue;
          terminal.line(`       ${plainLine(problem)}`);
          for (const line of stderr ? stderr.split('\n').slice(-20) : [])
            terminal.line(`       | ${plainLine(line)}`);
        }
        terminal.line(
          isSound
            ? '\nThe adapter keeps to the protocol. This says nothing about the library: "scrollproof run" judges that.'
            : '\nThe adapter is broken. Mend it before you trust a verdict on its library.',
        );
        return isSound ? 0 : 1;
      },
    );
  },
});
