type Child = Node | string | false | null | undefined;

type Props<T> = Partial<Omit<T, 'style' | 'children'>>;

/** Strings become text nodes, and nothing here ever parses markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  props: Props<HTMLElementTagNameMap[K]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), props);
  made.append(
    ...children.filter((child) => child !== false && child !== null && child !== undefined),
  );
  return made;
}

export function pngUrl(base64: string): string {
  return `data:image/png;base64,${base64}`;
}
