import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import { sentence } from '../../shared/text.js';

const terminal = new Terminal();
const fit = new FitAddon();
terminal.loadAddon(fit);
terminal.open(document.getElementById('app'));
fit.fit();
for (let n = 1; n <= 800; n++) terminal.writeln(`\x1b[32m[${n}/800]\x1b[0m ${sentence(n)}`);
terminal.write('$ ');
