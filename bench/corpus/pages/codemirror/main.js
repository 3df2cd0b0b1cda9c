import { javascript } from '@codemirror/lang-javascript';
import { EditorView, basicSetup } from 'codemirror';
import { sourceCode } from '../../shared/documents.js';

window.editor = new EditorView({
  doc: sourceCode(250),
  extensions: [basicSetup, javascript()],
  parent: document.getElementById('app'),
});
