import { sourceCode } from '../../shared/documents.js';

window.require.config({ paths: { vs: `${location.origin}/node_modules/monaco-editor/min/vs` } });
window.require(['vs/editor/editor.main'], () => {
  window.monaco.editor.create(document.getElementById('app'), {
    value: sourceCode(150),
    language: 'javascript',
  });
});
