export const ESTIMATE = 30;

export const firstRows = Array.from({ length: 1000 }, (_, key) => ({
  key,
  height: 30 + 25 * ((key * 7) % 5),
}));

export const Row = ({ row }) => (
  <div data-key={row.key} style={{ height: row.height }}>
    Row {row.key}
  </div>
);
