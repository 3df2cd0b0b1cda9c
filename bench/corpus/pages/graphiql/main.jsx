import { createRoot } from 'react-dom/client';
import { GraphiQL } from 'graphiql';
import 'graphiql/graphiql.min.css';
import { buildSchema, graphql } from 'graphql';
import { repeat, sentence } from '../../shared/text.js';

const schema = buildSchema(`type Query { ${repeat(50, (n) => `order${n}: Order${n}`)} }
${repeat(50, (n) => `"${sentence(n)}" type Order${n} { id: ID, customer: String, total: Int }`)}`);
const query = `query Orders {\n${repeat(50, (n) => `  order${n} {\n    id\n    customer\n    total\n  }`)}\n}`;
const fetcher = (request) => graphql({ schema, source: request.query });

createRoot(document.getElementById('app')).render(
  <GraphiQL
    fetcher={fetcher}
    schema={schema}
    defaultQuery={query}
    visiblePlugin="Documentation Explorer"
  />,
);
