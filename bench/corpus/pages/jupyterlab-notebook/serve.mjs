import { serveJupyterLab } from '../../setup/serveJupyterLab.mjs';
import { code, number, paragraph, sentence, times, title } from '../../setup/words.mjs';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const notebook = {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' } },
    cells: times(40, step).flat(),
  };
  return serveJupyterLab(cache, 'analysis.ipynb', JSON.stringify(notebook));
}

/**
 * A cell of text, and a cell of code with what it printed.
 * @param {number} index
 */
function step(index) {
  const printed = times(1 + number(index, 8), (line) => sentence(index * 9 + line)).join('\n');
  return [
    {
      id: `text-${index}`,
      cell_type: 'markdown',
      metadata: {},
      source: `## ${index + 1}. ${title(index)}\n\n${paragraph(index)}`,
    },
    {
      id: `code-${index}`,
      cell_type: 'code',
      metadata: {},
      execution_count: index + 1,
      source: code(index).join('\n'),
      outputs: [{ output_type: 'stream', name: 'stdout', text: printed }],
    },
  ];
}
