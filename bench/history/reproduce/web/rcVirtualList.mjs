import { boxOf, hover, pull, settle, style, wheel } from './gestures.mjs';

const thumbOf = (axis) => `.rc-virtual-list-scrollbar-${axis} .rc-virtual-list-scrollbar-thumb`;
const HOLDER = '.rc-virtual-list-holder';
const INNER = '.rc-virtual-list-holder-inner';
const offsets = (page) => page.$$eval(HOLDER, (all) => all.map(({ scrollTop }) => scrollTop));

/** How far the thumb goes when it is pulled by 40. */
async function travel(page, axis, dx, dy) {
  await hover(page, '#root');
  const before = await boxOf(page, thumbOf(axis));
  await pull(page, thumbOf(axis), dx, dy);
  const after = await boxOf(page, thumbOf(axis));
  return after.x - before.x + after.y - before.y;
}

export default {
  'rc-virtual-list-widened': {
    async measure(page) {
      await hover(page, '#root');
      await wheel(page, 500, 0, 3);
      await style(page, '#root', { width: '800px' });
      return page.$eval(INNER, (inner) => -parseFloat(inner.style.marginLeft));
    },
    isBug: (offset) => offset > 1260 - 800,
  },
  'rc-virtual-list-scaled': {
    async measure(page) {
      await hover(page, '#root');
      await wheel(page, 0, 4000, 3);
      return (await boxOf(page, '#root')).bottom - (await boxOf(page, thumbOf('vertical'))).bottom;
    },
    isBug: (gap) => gap > 2,
  },
  'rc-virtual-list-sideways-drag': {
    measure: (page) => travel(page, 'horizontal', 40, 0),
    isBug: (distance) => Math.abs(distance - 40) > 3,
  },
  'rc-virtual-list-nested-wheel': {
    async measure(page) {
      await hover(page, `${HOLDER} ${HOLDER}`);
      await wheel(page, 0, 30);
      return offsets(page);
    },
    isBug: ([outer]) => outer > 0,
  },
  'rc-virtual-list-margins': {
    async measure(page) {
      await hover(page, '#root');
      await wheel(page, 0, 4000, 6);
      return (await boxOf(page, '[data-id="199"]')).bottom - (await boxOf(page, '#root')).bottom;
    },
    isBug: (hidden) => hidden > 1,
  },
  'rc-virtual-list-press-scrolls': {
    async measure(page) {
      await page.evaluate(() => scrollTo(0, 500));
      await pull(page, '#root', 0, 5);
      return offsets(page);
    },
    isBug: ([offset]) => offset > 0,
  },
  'rc-virtual-list-jumps-going-up': {
    async measure(page) {
      await hover(page, '#root');
      await wheel(page, 0, 4000);
      let worst = 0;
      for (let turn = 0; turn < 8; turn++) {
        const id = await page.$eval(`${INNER} p:nth-child(3)`, (row) => row.dataset.id);
        const before = await boxOf(page, `[data-id="${id}"]`);
        await wheel(page, 0, -20);
        await settle(page, 50);
        worst = Math.max(
          worst,
          Math.abs((await boxOf(page, `[data-id="${id}"]`)).top - before.top - 20),
        );
      }
      return worst;
    },
    isBug: (jump) => jump > 2,
  },
};
