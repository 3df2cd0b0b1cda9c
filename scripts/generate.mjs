// Writes the composed scenarios, the schemas and the generated pages of the manual.
import { writeFileSync } from 'node:fs';
import { createJiti } from 'jiti';

const { composedFiles, generatedFiles } = await createJiti(import.meta.url).import(
  '../specs/generated/generatedFiles.ts',
);
for (const [file, text] of await composedFiles()) writeFileSync(file, text);
for (const [file, text] of generatedFiles()) writeFileSync(file, text);
