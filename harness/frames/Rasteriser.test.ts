import { expect, test } from '@jest/globals';
import { createCanvas } from '@napi-rs/canvas';
import * as fc from 'fast-check';
import { DisplayList, Font } from '../../core/index.js';
import { rectangle } from '../../core/shapes.js';
import { encodePng } from '../png/encodePng.js';
import { matchesPng } from '../png/matchesPng.js';
import { drawText } from './drawText.js';
import { Rasteriser } from './Rasteriser.js';

test('drawing by bands gives the pixels of drawing every row, and any one edited pixel is noticed', () => {
  const rasteriser = new Rasteriser();
  const place = fc.integer({ min: -10, max: 90 });
  const item = fc.record({
    area: fc.oneof(
      fc.record({ x: place, y: place, width: fc.nat(60), height: fc.nat(60) }),
      // Few spans, so that bands come out alike.
      fc.record({
        x: fc.constantFrom(5, 20),
        y: place,
        width: fc.constantFrom(20, 35),
        height: fc.nat(9),
      }),
    ),
    color: fc.constantFrom('#000000', '#3b74d1', '#f3c9c4'),
    text: fc.constantFrom('', '', 'Ägy 滚'),
  });
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 100 }),
      fc.array(item, { maxLength: 20 }),
      fc.nat(),
      (height, items, edited) => {
        const list = new DisplayList({ width: 70, height });
        list.fill(rectangle(0, 0, 70, height), '#ffffff');
        for (const { area, color, text } of items) {
          if (text)
            list.text(text, area, { color, font: new Font('Serif', 2, 17), alignment: 'LEFT' });
          else list.fill(area, color);
        }
        const canvas = createCanvas(70, height);
        const context = canvas.getContext('2d');
        for (const command of list.commands) {
          context.fillStyle = command.color;
          if (command.type === 'text') drawText(context, command);
          else
            context.fillRect(
              command.area.x,
              command.area.y,
              command.area.width,
              command.area.height,
            );
        }
        const golden = { width: 70, height, data: Buffer.from(canvas.data()) };
        const frame = rasteriser.draw(list);
        expect(matchesPng(encodePng(golden), frame)).toBe(true);
        expect(golden.data.equals(frame.data)).toBe(true);
        golden.data[4 * (edited % (70 * height))] ^= 1;
        expect(matchesPng(encodePng(golden), frame)).toBe(false);
      },
    ),
    { seed: 15, numRuns: 400 },
  );
});
