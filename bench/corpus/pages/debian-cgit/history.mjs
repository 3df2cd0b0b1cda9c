import { pythonModule } from '../../setup/pythonModule.mjs';
import { paragraph, times, title } from '../../setup/words.mjs';

/** A history for `git fast-import`, in which each commit adds a function to three files. */
export function history() {
  return times(50, (index) => {
    const files = ['orders', 'parcels', 'routes'].map(
      (name, file) => `M 644 inline ${name}.py\n${data(pythonModule(index + 1, file * 100))}`,
    );
    return [
      'commit refs/heads/main',
      `committer Parcel Team <team@example.com> ${1_700_000_000 + index * 86_400} +0000`,
      data(`${title(index)}\n\n${paragraph(index).replaceAll('. ', '.\n')}\n`),
      ...files,
    ].join('\n');
  }).join('\n');
}

/** @param {string} text */
function data(text) {
  return `data ${Buffer.byteLength(text)}\n${text}`;
}
