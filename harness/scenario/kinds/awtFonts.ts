import { Font } from '../../../core/font/Font.js';
import { GraphicsEnvironment } from '../../../core/font/GraphicsEnvironment.js';
import { listOf, nullable, record } from '../../base/values/compounds.js';
import { boolean, constant, double, int, string } from '../../base/values/scalars.js';
import { defineKind } from './Kind.js';
import { ref } from './references.js';

const style = constant('font style', { PLAIN: 0, BOLD: 1, ITALIC: 2, 'BOLD|ITALIC': 3 });
const aFont = ref('awt.font');

const font = defineKind<Font>({
  name: 'awt.font',
  summary: '`java.awt.Font`. As in Java, the static `decode` can be called on any font.',
  state: ['name', 'style', 'size'],
  construct: {
    signatures: [[nullable(string), style, int]],
    sample: ['Dialog', 'PLAIN', 12],
    create: (_, name: string | null, styled: number, size: number) => new Font(name, styled, size),
  },
  getters: {
    getName: string,
    getFamily: string,
    getFontName: string,
    getStyle: style,
    getSize: int,
    getSize2D: double,
    isPlain: boolean,
    isBold: boolean,
    isItalic: boolean,
    hashCode: int,
    toString: string,
  },
  methods: {
    equals: { signatures: [[nullable(aFont)]], returns: boolean },
    decode: {
      signatures: [[nullable(string)]],
      returns: aFont,
      invoke: (_, text: string | null) => Font.decode(text),
    },
  },
});

const environment = GraphicsEnvironment.getLocalGraphicsEnvironment();

/** Each has its own properties, so that one scenario's do not reach the next. */
const fonts = defineKind<Map<string, string>>({
  name: 'awt.fonts',
  summary:
    "Java's static font methods: `Font.decode`, `Font.getFont`, `System.setProperty` and the lists of `GraphicsEnvironment`.",
  construct: { signatures: [[]], create: () => new Map() },
  getters: {
    getAvailableFontFamilyNames: {
      type: listOf(string),
      read: () => environment.getAvailableFontFamilyNames(),
    },
    getAllFonts: {
      type: listOf(record({ name: string, style, size: int })),
      read: () =>
        environment
          .getAllFonts()
          .map((each) => ({ name: each.getName(), style: each.getStyle(), size: each.getSize() })),
    },
  },
  methods: {
    decode: {
      signatures: [[nullable(string)]],
      returns: aFont,
      invoke: (_, text: string | null) => Font.decode(text),
    },
    setProperty: {
      signatures: [[string, string]],
      invoke: (properties, name: string, value: string) => properties.set(name, value),
    },
    getFont: {
      signatures: [[string], [string, nullable(aFont)]],
      returns: aFont,
      invoke: (properties, name: string, fallback?: Font | null) =>
        Font.getFont(name, fallback, properties),
    },
  },
});

export const awtFontKinds = [font, fonts];
