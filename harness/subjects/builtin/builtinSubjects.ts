import type { Prepare } from './Prepare.js';

type Load = () => Promise<{ prepare: Prepare }>;

const java: Load = () => import('./java.js');
const qt: Load = () => import('./qt.js');
const dom: Load = () => import('./dom.js');
const domLists: Load = () => import('./domLists.js');

/** The third-party implementations that have an adapter in `adapters/`. */
export const BUILTIN_SUBJECTS: ReadonlyMap<string, Load> = new Map([
  ['awt', java],
  ['awt-scrollbar', java],
  ['awt-scrollpane', java],
  ['swing-scrollbar', java],
  ['swing-scrollpane', java],
  ['swing-list', java],
  ['swing-springlayout', java],
  ['lanterna', java],
  ['qt-scrollbar', qt],
  ['qt-scrollarea', qt],
  ['qt-listview', qt],
  ['qt-anchors', qt],
  ['cassowary', () => import('./cassowary.js')],
  ['css-anchors', () => import('./cssAnchors.js')],
  ['chromium', dom],
  ['firefox', dom],
  ['perfect-scrollbar', dom],
  ['simplebar', dom],
  ['overlayscrollbars', dom],
  ['dom', dom],
  ['chromium-list', domLists],
  ['tanstack-virtual', domLists],
  ['react-window', domLists],
  ['react-virtuoso', domLists],
  ['virtua', domLists],
  ['ratatui', () => import('./ratatui.js')],
  ['textual', () => import('./textual.js')],
  ['bubbles', () => import('./bubbles.js')],
  ['fyne', () => import('./fyne.js')],
  ['egui', () => import('./egui.js')],
  ['gtk', () => import('./gtk.js')],
]);
