/** A request that is about to leave the browser. */
export interface Outgoing {
  readonly method: string;
  readonly url: string;
  readonly body: string | undefined;
  /** The page gets no answer to it, and so cannot miss one. */
  readonly isBeacon: boolean;
}

const READING = ['GET', 'HEAD', 'OPTIONS'];
const GRAPHQL_STRINGS_AND_COMMENTS = /"""[^]*?"""|"(?:\\.|[^"\\])*"|#.*/g;

export function canWrite({ method, body }: Outgoing): boolean {
  return !READING.includes(method.toUpperCase()) && !isGraphqlQuery(body);
}

/** Also a batch of them. A query that is sent by its hash alone could be a mutation. */
function isGraphqlQuery(body = ''): boolean {
  let sent: unknown;
  try {
    sent = JSON.parse(body);
  } catch {
    return false;
  }
  const operations = [sent].flat();
  return operations.length > 0 && operations.every(onlyQueries);
}

function onlyQueries(operation: unknown): boolean {
  const query: unknown = Reflect.get(Object(operation) as object, 'query');
  if (typeof query !== 'string' || !query.includes('{')) return false;
  let outline = query.replace(GRAPHQL_STRINGS_AND_COMMENTS, ' ');
  // What is left has a `;` for the selection of each definition.
  for (let before = ''; before !== outline;) {
    before = outline;
    outline = outline.replace(/\([^()]*\)/g, ' ').replace(/\{[^{}()]*\}/g, ';');
  }
  const definitions = outline.trim().split(';');
  return (
    definitions.pop() === '' &&
    definitions.length > 0 &&
    definitions.every((each) => /^[\s,]*((query|fragment)\b[\w\s@]*)?$/.test(each))
  );
}
