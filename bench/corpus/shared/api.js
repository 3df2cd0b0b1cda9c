import { heading, paragraph, times, words } from './text.js';

const order = {
  type: 'object',
  properties: { id: { type: 'integer' }, customer: { type: 'string' } },
};

/**
 * An OpenAPI description with three operations to a resource.
 * @param {number} resources
 */
export function openApi(resources) {
  const operation = (n, seed) => ({
    tags: [heading(n)],
    summary: words(seed, 4),
    description: paragraph(seed, 3),
    responses: { 200: { description: 'Done', content: { 'application/json': { schema: order } } } },
  });
  const paths = times(resources, (n) => [
    `/resource${n}`,
    { get: operation(n, n * 3), put: operation(n, n * 3 + 1), delete: operation(n, n * 3 + 2) },
  ]);
  return {
    openapi: '3.0.3',
    info: { title: 'Orders', version: '1.0.0', description: paragraph(1) },
    paths: Object.fromEntries(paths),
  };
}
