// The part of @lume/kiwi that this adapter uses. The package is installed on first use, so its own types are not at hand.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Expression {
  plus(other: Expression | number): Expression;
  multiply(factor: number): Expression;
  value(): number;
}

export type Variable = Expression;
export type Constraint = object;

export interface Solver {
  addConstraint(constraint: Constraint): void;
  removeConstraint(constraint: Constraint): void;
  addEditVariable(variable: Variable, strength: number): void;
  suggestValue(variable: Variable, value: number): void;
  updateVariables(): void;
}

export interface Kiwi {
  Solver: new () => Solver;
  Variable: new () => Variable;
  Expression: new (constant: number) => Expression;
  Constraint: new (
    left: Expression,
    operator: number,
    right: Expression,
    strength: number,
  ) => Constraint;
  Operator: { Eq: number };
  Strength: { required: number; strong: number; weak: number };
}

/** `folder` has the package in its `node_modules`. */
export async function loadKiwi(folder: string): Promise<{ kiwi: Kiwi; version: string }> {
  const entry = createRequire(join(folder, 'package.json')).resolve('@lume/kiwi');
  const manifest = join(folder, 'node_modules', '@lume', 'kiwi', 'package.json');
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  return { kiwi: (await import(pathToFileURL(entry).href)) as Kiwi, version };
}
