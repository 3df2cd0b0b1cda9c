/** A view's adapter or toy, in any language, for a terminal: its lengths are cells, and its wheel has whole notches. */
export function forTerminal(source: string): string {
  return source
    .replace(/(["']?)unit\1([:,]) (["'])pixel\3/, '$1unit$1$2 $3cell$3, $1minCoordinate$1$2 0')
    .replace(/, ["']wheel-fractions["']/, '')
    .replace(/((?:BAR_?WIDTH|MIN_?THUMB)(?:: f64)? += )\d+/gi, (_, name: string) => `${name}1`)
    .replace(/(WHEEL_?STEP(?:: f64)? += )\d+/i, (_, name: string) => `${name}3`);
}
