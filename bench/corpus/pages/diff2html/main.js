import { sourceCode } from '../../shared/documents.js';

const lines = sourceCode(30).split('\n');
const changes = lines.map((line) =>
  line.includes('filter') ? `-${line}\n+${line.replace('total', 'amount')}` : ` ${line}`,
);
const diff = [
  '--- a/steps.js',
  '+++ b/steps.js',
  `@@ -1,${lines.length} +1,${lines.length} @@`,
  ...changes,
].join('\n');
new window.Diff2HtmlUI(document.getElementById('app'), diff, {
  outputFormat: 'side-by-side',
  highlight: false,
}).draw();
