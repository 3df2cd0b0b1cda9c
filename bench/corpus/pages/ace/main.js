import { sourceCode } from '../../shared/documents.js';

window.ace.edit('app', {
  value: sourceCode(150),
  theme: 'ace/theme/monokai',
  mode: 'ace/mode/javascript',
});
