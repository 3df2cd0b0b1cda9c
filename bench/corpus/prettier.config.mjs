import { readFileSync } from 'node:fs';

const root = JSON.parse(readFileSync(new URL('../../.prettierrc.json', import.meta.url), 'utf8'));

// Prettier reads no nested ignore file. Asking for a pragma makes it pass over what was built.
const built = { files: '.cache/**', options: { parser: 'babel', requirePragma: true } };

export default { ...root, overrides: [...root.overrides, built] };
