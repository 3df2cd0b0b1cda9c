import { expect, test } from '@jest/globals';
import { canWrite } from './Outgoing.js';

const posts = (sent) => canWrite({ method: 'POST', url: '', body: JSON.stringify(sent) });

test.each([
  '{ mail { id } }',
  'query Inbox($after: String = "mutation {") { mail(where: { a: 1 }) { ...Row } } fragment Row on Mail { id }',
  '# mutation\nquery @cached { mutation }',
])('the GraphQL query %s only reads', (query) => {
  expect([posts({ query }), posts([{ query }, { query }])]).toEqual([false, false]);
});

test.each([
  'mutation { delete }',
  'query A { a } mutation B { b }',
  'fragment F on M { id } mutation { a { ...F } }',
  'DELETE FROM mail;',
  'MATCH (n {id: 1}) DELETE n',
  ';',
  '',
])('"%s" may write', (query) => {
  expect([posts({ query }), posts([{ query: '{ a }' }, { query }])]).toEqual([true, true]);
});

test('only three methods read', () => {
  const methods = ['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE', 'MOVE'];
  expect(methods.filter((method) => !canWrite({ method }))).toEqual(['GET', 'HEAD', 'OPTIONS']);
  expect([posts([]), posts({ extensions: { persistedQuery: {} } })]).toEqual([true, true]);
});
