export const LOGICAL_FAMILIES = ['Dialog', 'DialogInput', 'Monospaced', 'SansSerif', 'Serif'];

/** By style: bit 0 is bold and bit 1 italic. */
export const STYLE_NAMES = ['plain', 'bold', 'italic', 'bolditalic'];

/** The typefaces that the package depends on. Nothing is ever drawn with another. */
export type Typeface = 'Arimo' | 'Cousine' | 'Tinos';

export interface Face {
  readonly family: string;
  readonly name: string;
  readonly style: number;
  readonly typeface: Typeface;
}

const TYPEFACES: Readonly<Record<string, Typeface>> = {
  Arimo: 'Arimo',
  Cousine: 'Cousine',
  Dialog: 'Arimo',
  DialogInput: 'Cousine',
  Monospaced: 'Cousine',
  SansSerif: 'Arimo',
  Serif: 'Tinos',
  Tinos: 'Tinos',
};

/** Names from JDK 1.0 that Java still understands. */
const OLD_NAMES = { timesroman: 'Serif', helvetica: 'SansSerif', courier: 'Monospaced' };

const PHYSICAL_SUFFIXES = ['', ' Bold', ' Italic', ' Bold Italic'];

export const FAMILIES = Object.keys(TYPEFACES);

function face(family: string, style: number): Face {
  const suffix = LOGICAL_FAMILIES.includes(family)
    ? `.${STYLE_NAMES[style]}`
    : PHYSICAL_SUFFIXES[style];
  return { family, name: `${family}${suffix}`, style, typeface: TYPEFACES[family] ?? 'Arimo' };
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
