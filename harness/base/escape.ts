/** Control characters, and those that turn the direction of text. */
const UNSAFE = /[\p{Cc}\p{Surrogate}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** The last character of what a CI service takes for a command in its log: `##[`, `##vso[`, or a leading `::`. */
const LOG_COMMAND = /##\w{0,12}\[|^[^\S\n]*::/gm;

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Inside a JSON string, the result still means the same. */
export function withoutLogCommands(text: string, escape = escapeCharacter): string {
  if (!text.includes('##') && !text.includes('::')) return text;
  return text.replace(LOG_COMMAND, (found) => found.slice(0, -1) + escape(found.slice(-1)));
}

/** One line with nothing in it that a terminal or a CI service would act on. */
export function plainLine(text: string): string {
  return withoutLogCommands(printable(text));
}

function printable(text: string): string {
  return text.replace(UNSAFE, (character) => {
    if (character === '\n') return '\\n';
    return character === '\t' ? ' ' : escapeCharacter(character);
  });
}

function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

export function escapeXml(text: string): string {
  return withoutLogCommands(printable(text).replace(/[&<>"']/g, reference), reference);
}

/** Character references mean nothing to Markdown, to a table or to a mention. */
export function escapeMarkdown(text: string): string {
  return printable(text).replace(/[&<>\\`*_[\]|~#!@$]|:(?=\/\/)/g, reference);
}

/** For a command that the user will paste. Double quotes work in every shell, where they are enough. */
export function shellWord(word: string): string {
  if (/^[\w./:@=+-]+$/.test(word)) return word;
  if (process.platform === 'win32' || !/["$`\\!]/.test(word))
    return `"${word.replaceAll('"', '""')}"`;
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
