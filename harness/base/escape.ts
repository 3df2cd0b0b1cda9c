/** Control characters, and those that turn the direction of text. */
const UNSAFE = /[\p{Cc}\p{Surrogate}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** One line with nothing in it that a terminal would act on. */
export function plainLine(text: string): string {
  return text.replace(UNSAFE, (character) => {
    if (character === '\n') return '\\n';
    return character === '\t' ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

export function escapeXml(text: string): string {
  return plainLine(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Character references mean nothing to Markdown, to a table or to a mention. */
export function escapeMarkdown(text: string): string {
  return plainLine(text).replace(
    /[&<>\\`*_[\]|~#!@$]|:(?=\/\/)/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

/** For a command that the user will paste. Double quotes work in every shell, where they are enough. */
export function shellWord(word: string): string {
  if (/^[\w./:@=+-]+$/.test(word)) return word;
  if (process.platform === 'win32' || !/["$`\\!]/.test(word))
    return `"${word.replaceAll('"', '""')}"`;
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
