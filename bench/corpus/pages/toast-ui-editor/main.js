import { Editor } from '@toast-ui/editor';
import '@toast-ui/editor/dist/toastui-editor.css';
import { markdown } from '../../shared/documents.js';

window.editor = new Editor({
  el: document.getElementById('app'),
  height: '700px',
  initialEditType: 'markdown',
  previewStyle: 'vertical',
  initialValue: markdown('Handbook', 25),
  usageStatistics: false,
});
