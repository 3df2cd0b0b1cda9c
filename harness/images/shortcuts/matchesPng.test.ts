import { expect, test } from '@jest/globals';
import { createCanvas } from '@napi-rs/canvas';
import * as fc from 'fast-check';
import { DisplayList, Font } from '../../../core/index.js';
import { rectangle } from '../../../core/shapes.js';
import { encodePng } from '../png/encodePng.js';
import { PngImage } from '../png/PngImage.js';
import { matchesPng } from './matchesPng.js';
import { drawText } from '../draw/drawText.js';
import { bytesOf } from '../Image.js';
import { DrawingTools, ListImage } from '../draw/ListImage.js';
import { loadFace } from '../draw/typefaces.js';

// One for all frames, as in a run: what it keeps from one must not show in another.
const tools = new DrawingTools();
const frameOf = (list) => new ListImage(list, tools);

const LABEL = {
  area: rectangle(5, 3, 50, 20),
  color: '#000000',
  text: 'Ägy 滚',
  font: new Font('Serif', Font.ITALIC, 17),
  alignment: 'LEFT',
};

function listOf(width, height, items) {
  const list = new DisplayList({ width, height });
  list.fill(rectangle(0, 0, width, height), '#ffffff');
  for (const { area, clip = area, text, ...style } of items)
    list.clipped(clip, () => (text ? list.text(text, area, style) : list.fill(area, style.color)));
  return list;
}

/** As the manual has it: each digit of a short Latin text starts on a whole pixel. */
function drawLabel(context, command) {
  const { text, font, box, alignment } = command;
  if (!/\d/.test(text) || /[^ -ſ]/.test(text) || text.length > 100 || font.getSize() > 48)
    return drawText(context, command);
  context.font = loadFace(font).css(font.getSize());
  const pieces = text.split(/(\d)/).filter(Boolean);
  const widths = pieces.map((piece) => Math.round(context.measureText(piece).width));
  const room = widths.reduce((left, width) => left - width, box.width);
  let x = box.x + { LEFT: 0, CENTER: Math.floor(room / 2), RIGHT: room }[alignment];
  return pieces.forEach((piece, at) => {
    drawText(context, { ...command, text: piece, alignment: 'LEFT', box: { ...box, x } });
    x += widths[at];
  });
}

/** Every command in its own place, on a new canvas. */
function drawPlainly({ size: { width, height }, commands }) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  for (const command of commands) {
    const { area, color } = command;
    context.fillStyle = color;
    if (area) context.fillRect(area.x, area.y, area.width, area.height);
    else drawLabel(context, command);
  }
  return { width, height, data: Buffer.from(canvas.data()) };
}

const passes = (golden, list) => matchesPng(new PngImage(encodePng(golden)), frameOf(list));

test('a frame has the pixels that the canvas draws, and any one edited pixel is noticed', () => {
  const place = fc.integer({ min: -10, max: 70 });
  const area = fc.record({ x: place, y: place, width: fc.nat(60), height: fc.nat(60) });
  const color = fc.constantFrom('#000000', '#3B74D1', '#f3c9c4', '#ff0000');
  const fill = fc.record({ area, color });
  const text = fc.record({
    area,
    clip: fc.oneof(area, fc.constant(undefined)),
    color,
    text: fc.constantFrom(LABEL.text, 'WAVE', 'f1 of 47j', '1074', '7 滚'),
    font: fc.constantFrom(LABEL.font, new Font('Dialog', Font.BOLD, 30)),
    alignment: fc.constantFrom('LEFT', 'CENTER', 'RIGHT'),
  });
  const side = fc.integer({ min: 1, max: 90 });
  const items = fc.oneof(
    fc.array(fill, { maxLength: 20 }),
    fc.array(fc.oneof(fill, text), { maxLength: 30, size: 'max' }),
  );
  const forms = new Set();
  fc.assert(
    fc.property(side, side, items, fc.noBias(fc.nat()), (width, height, painted, edited) => {
      const list = listOf(width, height, painted);
      const golden = drawPlainly(list);
      forms.add([...encodePng(golden).subarray(24, 26)].join());
      expect(passes(golden, list)).toBe(true);
      expect(golden.data.equals(bytesOf(frameOf(list)))).toBe(true);
      golden.data[edited % golden.data.length] ^= 1;
      expect(passes(golden, list)).toBe(false);
    }),
    { seed: 15, numRuns: 400 },
  );
  expect([...forms].toSorted((a, b) => a.localeCompare(b))).toEqual(['4,3', '8,3', '8,6']);
});

test.each([
  ['fills', []],
  ['fills and text', [{ ...LABEL, area: rectangle(2, 1, 13, 11) }]],
  ['fills and digits', [{ ...LABEL, text: '47', area: rectangle(2, 1, 16, 11) }]],
])('in a frame of %s, an edit is noticed at every pixel', (_, texts) => {
  const fills = [rectangle(1, 1, 4, 3), rectangle(6, 2, 1, 9), rectangle(8, 5, 8, 2)];
  const list = listOf(19, 13, [...fills.map((area) => ({ area, color: '#3b74d1' })), ...texts]);
  const golden = drawPlainly(list);
  const missed = [];
  for (let pixel = 0; pixel < 19 * 13; pixel++) {
    const data = Buffer.from(golden.data);
    data[4 * pixel] ^= 1;
    if (passes({ ...golden, data }, list)) missed.push(pixel);
  }
  expect([passes(golden, list), missed]).toEqual([true, []]);
});

const LATIN = Array.from({ length: 0x180 }, (_, code) => String.fromCharCode(code)).filter(
  (character) => !/\p{C}/u.test(character),
);
const FACES = ['Dialog', 'Serif', 'Monospaced'].flatMap((name) =>
  [0, 1, 2, 3].map((style) => [name, style]),
);

test("every face has every Latin character, so no width is taken from the machine's fonts", () => {
  const lacking = FACES.flatMap(([name, style]) => {
    const face = loadFace(new Font(name, style, 12));
    return LATIN.filter((character) => !face.has(character.codePointAt(0)));
  });
  expect(lacking).toEqual([]);
});

test('no ink is lost around the digits of a label, in any face, size or colour', () => {
  const lossy = FACES.flatMap(([name, style], face) =>
    // Bold italics reach the furthest.
    [2, 12, ...(style === 3 ? [48] : [])].flatMap((size, n) => {
      const [color, ground] = [
        ['#000000', '#ffffff'],
        ['#ffffff', '#000000'],
        ['#808080', '#ff0000'],
      ][(face + n) % 3];
      const [wide, high] = [5 * size + 4, 2 * size + 4];
      const labels = LATIN.map((character, at) => ({
        area: rectangle(wide * (at % 20), high * Math.floor(at / 20), wide, high),
        text: `${character}${at % 10}${character}`,
        font: new Font(name, style, size),
        alignment: 'CENTER',
        color,
      }));
      const whole = rectangle(0, 0, 20 * wide, 16 * high);
      const list = listOf(whole.width, whole.height, [{ area: whole, color: ground }, ...labels]);
      return drawPlainly(list).data.equals(bytesOf(frameOf(list))) ? [] : [[name, style, size]];
    }),
  );
  expect(lossy).toEqual([]);
});

test.each([
  ['is large', { text: '1234', font: new Font('Dialog', Font.PLAIN, 49) }],
  ['is long', { text: '12 '.repeat(34) }],
  ['runs from right to left', { text: 'שורה 12 מתוך 30' }],
  ['has a mark on a digit', { text: '12\u03013' }],
])('a text that %s is set as one line', (_, changed) => {
  const list = listOf(200, 60, [{ ...LABEL, area: rectangle(0, 0, 200, 60), ...changed }]);
  expect(bytesOf(frameOf(list)).equals(drawPlainly(list).data)).toBe(true);
});

test('no number passes for another, once its digits have been drawn', () => {
  const numbers = ['0', '1', '7', '10', '11', '17', '71', '111', '-1', '1 1', '1.1'];
  const lists = numbers.map((number) => listOf(70, 30, [{ ...LABEL, text: `y ${number}` }]));
  const passed = lists.map((drawn) => {
    const golden = drawPlainly(drawn);
    return numbers.filter((_, at) => passes(golden, lists[at]));
  });
  expect(passed).toEqual(numbers.map((number) => [number]));
});

const dot = { area: rectangle(12, 10, 3, 3), color: '#ff0000' };

test.each([
  ['its words', [dot, { ...LABEL, text: 'Ägv 滚' }]],
  ['its colour', [dot, { ...LABEL, color: '#000001' }]],
  ['its family', [dot, { ...LABEL, font: new Font('Dialog', Font.ITALIC, 17) }]],
  ['its style', [dot, { ...LABEL, font: new Font('Serif', Font.PLAIN, 17) }]],
  ['its size', [dot, { ...LABEL, font: new Font('Serif', Font.ITALIC, 16) }]],
  ['its alignment', [dot, { ...LABEL, alignment: 'RIGHT' }]],
  ['its place in its clip', [dot, { ...LABEL, clip: LABEL.area, area: rectangle(4, 3, 60, 20) }]],
  ['what is under it', [{ ...dot, color: '#fe0000' }, LABEL]],
  ['what is over it', [LABEL, dot]],
])('a text that was drawn before is not taken for one that differs in %s', (_, changed) => {
  const before = listOf(70, 30, [dot, LABEL]);
  const after = listOf(70, 30, changed);
  const golden = drawPlainly(before);
  expect([passes(golden, before), passes(golden, after)]).toEqual([true, false]);
  expect(passes(drawPlainly(after), after)).toBe(true);
});

test('a text has the same pixels far from the corner as near it', () => {
  const text = 'Sphinx of black quartz, judge my vow';
  const list = listOf(
    8000,
    60,
    [9, 13, 17].map((size, n) => ({
      ...LABEL,
      text,
      font: new Font('Dialog', Font.PLAIN, size),
      area: rectangle(7601 + n, 20 * n, 390, 20),
    })),
  );
  expect(passes(drawPlainly(list), list)).toBe(true);
});

test('a frame of very many texts is compared whole', () => {
  const labels = Array.from({ length: 550 }, (_, n) => ({
    ...LABEL,
    text: `${n}`,
    area: rectangle(12 * (n % 25), 12 * Math.floor(n / 25), 12, 12),
  }));
  const golden = drawPlainly(listOf(300, 264, labels));
  expect(passes(golden, listOf(300, 264, labels))).toBe(true);
  expect(passes(golden, listOf(300, 264, labels.slice(1)))).toBe(false);
});
