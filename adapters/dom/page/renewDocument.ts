/**
 * As good as a new page, for a fraction of the cost: `open` drops every element, and every listener
 * of the document and the window, and running the script again gives the library new module state.
 */
export async function renewDocument(styles: string, script: string): Promise<void> {
  const shared = window.scrollproof;
  shared.views.clear();
  delete shared.isScrolling;
  document.open();
  // Nothing else gives an opened document its doctype.
  // oxlint-disable-next-line typescript/no-deprecated
  document.write('<!doctype html><html style="overflow: hidden"><body>');
  document.close();
  // The old views' observers report their removal, and may put off more work.
  await shared.frames.start();
  await shared.frames.start();
  shared.clock.cancelAll();
  shared.guardInput();
  for (const [tag, textContent] of Object.entries({ style: styles, script }))
    document.head.append(Object.assign(document.createElement(tag), { textContent }));
}
