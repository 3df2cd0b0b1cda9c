import { table } from '../../shared/table.js';

const editor = new window.JSONEditor(document.getElementById('app'), {});
editor.set({ orders: table(60, 5).rows });
editor.expandAll();
