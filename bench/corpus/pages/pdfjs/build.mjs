import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { heading, paragraph, repeat } from '../../shared/text.js';

/**
 * Writes the PDF.
 * @param {{ site: string }} folders
 */
export default async function build({ site }) {
  const pdf = await PDFDocument.create();
  for (let n = 1; n <= 30; n++) {
    const page = pdf.addPage([595, 842]);
    page.drawText(heading(n), { x: 60, y: 780, size: 20 });
    const text = repeat(12, (p) => paragraph(n * 12 + p, 5));
    page.drawText(text, { x: 60, y: 745, size: 11, lineHeight: 17, maxWidth: 475 });
    page.drawText(`Page ${n} of 30`, { x: 270, y: 30, size: 9 });
  }
  writeFileSync(join(site, 'report.pdf'), await pdf.save());
}
