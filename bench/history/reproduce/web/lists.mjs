import { boxOf, read, settle } from './gestures.mjs';

async function call(page, method, ...args) {
  await page.evaluate(([name, all]) => window.list[name](...all), [method, args]);
  await settle(page, 1000);
}

/** How far an edge of a row is from that edge of the list; `null` if the row is not there. */
async function distance(page, key, edge) {
  const row = `[data-key="${key}"]`;
  if (!(await page.$(row))) return null;
  return (await boxOf(page, row))[edge] - (await boxOf(page, '#root'))[edge];
}

const isOff = (by) => by === null || Math.abs(by) > 2;

export default {
  'tanstack-last-row-in-padding': {
    page: 'tanstack-virtual?padded',
    async measure(page) {
      await call(page, 'scrollToIndex', 999, { align: 'end' });
      return page.$eval('#root', (list) => list.scrollHeight - list.clientHeight - list.scrollTop);
    },
    isBug: isOff,
  },
  'tanstack-earlier-reveal-wins': {
    page: 'tanstack-virtual',
    async measure(page) {
      await page.evaluate(() => {
        window.list.scrollToIndex(800, { align: 'start' });
        window.list.scrollToIndex(300, { align: 'start' });
      });
      await settle(page, 1500);
      return distance(page, 300, 'top');
    },
    isBug: isOff,
  },
  'tanstack-reveal-moves-visible-row': {
    page: 'tanstack-virtual',
    async measure(page) {
      await call(page, 'scrollToOffset', 100);
      const before = await read(page, '#root', 'scrollTop');
      await call(page, 'scrollToIndex', 3);
      return (await read(page, '#root', 'scrollTop')) - before;
    },
    isBug: isOff,
  },
  'react-window-misses-row': {
    page: 'react-window',
    async measure(page) {
      await call(page, 'scrollToRow', { index: 500, align: 'end' });
      return distance(page, 500, 'bottom');
    },
    isBug: isOff,
  },
  'react-window-stale-heights': {
    page: 'react-window',
    async measure(page) {
      await page.evaluate(() =>
        window.setRows(([first, second, ...rest]) => [second, first, ...rest]),
      );
      await settle(page);
      return (
        (await boxOf(page, '[data-key="0"]')).top - (await boxOf(page, '[data-key="1"]')).bottom
      );
    },
    isBug: isOff,
  },
  'react-window-centre-near-start': {
    page: 'react-window',
    async measure(page) {
      await call(page, 'scrollToRow', { index: 2, align: 'center' });
      return ((await distance(page, 2, 'top')) + (await distance(page, 2, 'bottom'))) / 2;
    },
    isBug: isOff,
  },
};
