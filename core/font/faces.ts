/** By style: bit 0 is bold and bit 1 italic. */
export const STYLE_NAMES = ['plain', 'bold', 'italic', 'bolditalic'];

/** The typefaces that the package depends on. Nothing is ever drawn with another. */
export type Typeface = 'Arimo' | 'Cousine' | 'Tinos';

export interface Face {
  readonly family: Family;
  readonly name: string;
  readonly style: number;
  readonly typeface: Typeface;
}

const TYPEFACES = {
  Arimo: 'Arimo',
  Cousine: 'Cousine',
  Dialog: 'Arimo',
  DialogInput: 'Cousine',
  Monospaced: 'Cousine',
  SansSerif: 'Arimo',
  Serif: 'Tinos',
  Tinos: 'Tinos',
} as const satisfies Record<string, Typeface>;

type Family = keyof typeof TYPEFACES;

/** Names from JDK 1.0 that Java still understands. */
const OLD_NAMES = { timesroman: 'Serif', helvetica: 'SansSerif', courier: 'Monospaced' } as const;

const PHYSICAL_SUFFIXES = ['', ' Bold', ' Italic', ' Bold Italic'];

export const FAMILIES = Object.keys(TYPEFACES) as Family[];

function face(family: Family, style: number): Face {
  const typeface = TYPEFACES[family];
  const suffix = typeface === family ? PHYSICAL_SUFFIXES[style] : `.${STYLE_NAMES[style]}`;
  return { family, name: `${family}${suffix}`, style, typeface };
}

export const FACES: readonly Face[] = FAMILIES.flatMap((family) =>
  STYLE_NAMES.map((_, style) => face(family, style)),
);

const FACES_BY_NAME = new Map([
  ...Object.entries(OLD_NAMES).map(([name, family]) => [name, face(family, 0)] as const),
  ...FAMILIES.map((family) => [family.toLowerCase(), face(family, 0)] as const),
  ...FACES.map((each) => [each.name.toLowerCase(), each] as const),
]);

/** `name` is a family's or a face's, in any case. An unknown one means Dialog. */
export function findFace(name: string, style: number): Face {
  const named = FACES_BY_NAME.get(name.toLowerCase());
  return face(named?.family ?? 'Dialog', (named?.style ?? 0) | style);
}
