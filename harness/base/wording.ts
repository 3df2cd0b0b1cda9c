/** What a failure is, as data. Its sentence is made from this, and nothing reads the sentence back. */
export interface Saying {
  /** It never changes, whatever becomes of the sentence. */
  readonly code: string;
  readonly values: Values;
}

export type Values = Readonly<Record<string, string | number>>;

/**
 * A template for each code, and for each phrase that templates share.
 *
 * | In a template | Stands for |
 * | --- | --- |
 * | `{gap}` | The value `gap`. |
 * | `{@change}` | The phrase `@change`. |
 * | `{@edge:end}` | The phrase `@edge.start` if `end` is "start"; `@edge` for a value with no phrase of its own; `@edge.none`, or nothing, if there is no such value. |
 */
export type Wording = Readonly<Record<string, string>>;

type NamesIn<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Exclude<Name, `@${string}`> | NamesIn<Rest>
  : never;

type Given = Readonly<Record<string, string | number | null | undefined>>;

/** The compiler checks the code, and that each value of its template is given. */
export type Say<W extends Wording> = <Code extends Exclude<keyof W & string, `@${string}`>>(
  code: Code,
  ...values: [NamesIn<W[Code]>] extends [never]
    ? [values?: Given]
    : [values: Given & Readonly<Record<NamesIn<W[Code]>, string | number>>]
) => Saying;

export function sayingsOf<W extends Wording>(): Say<W> {
  return (code: string, given: Given = {}) => {
    const values: Record<string, string | number> = {};
    for (const [name, value] of Object.entries(given)) {
      // JSON has no NaN.
      if (typeof value === 'number') values[name] = Number.isFinite(value) ? value : `${value}`;
      else if (typeof value === 'string') values[name] = value;
    }
    return { code, values };
  };
}

/** The sentence alone, without the object and the axis that it is about. */
export function sentenceOf({ code, values }: Saying, wording: Wording): string {
  const fill = (template: string): string =>
    template.replace(/\{(@?\w+)(?::(\w+))?\}/g, (_, key: string, chooser?: string) => {
      if (!key.startsWith('@')) return `${values[key] ?? missing(`the value "${key}" of ${code}`)}`;
      if (chooser === undefined) return fill(wording[key] ?? missing(`the phrase ${key}`));
      const value = values[chooser];
      if (value === undefined) return fill(wording[`${key}.none`] ?? '');
      return fill(wording[`${key}.${value}`] ?? wording[key] ?? missing(`${key}.${value}`));
    });
  return fill(wording[code] ?? missing(`a sentence for ${code}`));
}

/** With its `object` and `axis` first, as in "v: vertically, the thumb is 0 long". */
export function messageFrom(saying: Saying, wording: Wording): string {
  const { object, axis } = saying.values;
  return `${object === undefined ? '' : `${object}: `}${axis === undefined ? '' : `${axis}ly, `}${sentenceOf(saying, wording)}`;
}

/** A saying about one object, and perhaps one of its axes, with its message. */
export function about(
  subject: { readonly object: string; readonly axis?: string },
  { code, values }: Saying,
  wording: Wording,
): Saying & { readonly message: string } {
  const saying = { code, values: { ...subject, ...values } };
  return { ...saying, message: messageFrom(saying, wording) };
}

function missing(what: string): never {
  throw new Error(`${what} is missing`);
}
