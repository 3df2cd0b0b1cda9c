import { orders } from '../../setup/orders.mjs';
import { serveJupyterLab } from '../../setup/serveJupyterLab.mjs';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const rows = orders(2000);
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => row.join(','));
  return serveJupyterLab(cache, 'orders.csv', lines.join('\n'));
}
