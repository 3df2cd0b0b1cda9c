import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packagePath } from './files/packageRoot.js';
import { escapeXml } from './escape.js';

/** One self-contained page. Its policy lets only its own script run, and load nothing from elsewhere. */
export function buildPage(
  name: 'recorder' | 'report',
  title: string,
  data: unknown = null,
): string {
  const read = (extension: string): string =>
    readFileSync(packagePath('dist', 'pages', `${name}.${extension}`), 'utf8');
  const script = read('js');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'`;
  return [
    '<!doctype html>',
    '<html lang="en"><head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeXml(title)}</title><link rel="icon" href="data:,"><style>${read('css')}</style></head>`,
    '<body><noscript>This page needs JavaScript.</noscript>',
    `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
    `<script>${script}</script></body></html>`,
    '',
  ].join('\n');
}
