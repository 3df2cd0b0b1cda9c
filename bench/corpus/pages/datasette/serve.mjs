import { build } from '../../setup/build.mjs';
import { installPython } from '../../setup/installPython.mjs';
import { orders } from '../../setup/orders.mjs';
import { run } from '../../setup/run.mjs';
import { serveProgram } from '../../setup/serveProgram.mjs';

const LOAD = 'import sqlite3, sys; sqlite3.connect("shop.db").executescript(sys.stdin.read())';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const python = await installPython(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, (cwd) => {
    const rows = orders(1000);
    const [key, ...columns] = Object.keys(rows[0]);
    const values = rows.map((row) => Object.values(row).map(literal).join(', '));
    const input = `create table orders (${key} integer primary key, ${columns.join(', ')});
      insert into orders values (${values.join('), (')});`;
    return run(python, ['-c', LOAD], { cwd, input });
  });
  return serveProgram({
    command: (port) => [python, '-m', 'datasette', '-i', 'shop.db', '-h', '127.0.0.1', '-p', port],
    cwd: work,
    path: 'shop/orders',
  });
}

/** @param {string | number} value */
function literal(value) {
  return typeof value === 'string' ? `'${value}'` : value;
}
