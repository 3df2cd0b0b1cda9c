import { EventBus, PDFLinkService, PDFViewer } from 'pdfjs-dist/web/pdf_viewer.mjs';

const { pdfjsLib } = window;
pdfjsLib.GlobalWorkerOptions.workerSrc = '/node_modules/pdfjs-dist/build/pdf.worker.mjs';

const eventBus = new EventBus();
const linkService = new PDFLinkService({ eventBus });
const viewer = new PDFViewer({
  container: document.getElementById('viewerContainer'),
  eventBus,
  linkService,
});
linkService.setViewer(viewer);
eventBus.on('pagesinit', () => {
  viewer.currentScaleValue = 'page-width';
});

const pdf = await pdfjsLib.getDocument({
  url: 'report.pdf',
  standardFontDataUrl: '/node_modules/pdfjs-dist/standard_fonts/',
}).promise;
viewer.setDocument(pdf);
linkService.setDocument(pdf, null);
