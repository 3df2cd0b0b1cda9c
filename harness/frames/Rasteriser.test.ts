import { expect, test } from '@jest/globals';
import { createCanvas } from '@napi-rs/canvas';
import * as fc from 'fast-check';
import { DisplayList, Font } from '../../core/index.js';
import { drawText } from './drawText.js';
import { Rasteriser } from './Rasteriser.js';

test('drawing by bands gives the pixels of drawing every row', () => {
  const rasteriser = new Rasteriser();
  const place = fc.integer({ min: -10, max: 90 });
  const item = fc.record({
    area: fc.record({ x: place, y: place, width: fc.nat(60), height: fc.nat(60) }),
    color: fc.constantFrom('#000000', '#3b74d1', '#f3c9c4'),
    text: fc.constantFrom('', '', 'Ägy 滚'),
  });
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 100 }),
      fc.array(item, { maxLength: 20 }),
      (height, items) => {
        const list = new DisplayList({ width: 70, height });
        const whole = { x: 0, y: 0, width: 70, height };
        list.fill(whole, '#ffffff');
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
        expect(canvas.data().equals(rasteriser.draw(list).data)).toBe(true);
      },
    ),
    { seed: 15, numRuns: 200 },
  );
});
