// Where each scenario fails, and on which clauses. Where a run and a list agree on that, only a pin can part them.

export function listedSteps({ failures }) {
  return Object.fromEntries(
    Object.entries(failures).map(([id, { clauses, at }]) => [
      id,
      { clauses, steps: at.map((pin) => Number(/\d+/.exec(pin)[0])) },
    ]),
  );
}

export function playedSteps(results) {
  return Object.fromEntries(
    results.map(({ id, failures }) => [
      id,
      {
        clauses: failures.flatMap(({ clauses }) => clauses),
        steps: failures.map(({ step }) => step),
      },
    ]),
  );
}
