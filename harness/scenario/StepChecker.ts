import { Problem, within } from '../base/errors/Problem.js';
import { suggest } from '../base/errors/suggest.js';
import { byKey } from '../base/values/compounds.js';
import { quote } from '../base/values/showValue.js';
import type { Value, ValueMap } from '../base/values/Value.js';
import { isBareInput, isMoveToPoint } from './bareInput.js';
import { checkExpected, checkReading, isReading } from './expected.js';
import type { Signatures } from './kinds/Kind.js';
import type { KindTable } from './kinds/KindTable.js';
import { Scope } from './Scope.js';
import type { Aim, CallStep, DragStep, NewStep, Step, Target } from './Step.js';
import { STEP_FORMS } from './stepForms.js';

const anyStep = byKey<unknown>('step', STEP_FORMS);

/** Checks a scenario's steps in order, against the table of kinds, without playing them. */
export class StepChecker {
  readonly scope: Scope;
  readonly frames = new Map<string, number>();
  readonly policies = new Map<string, number>();
  private readonly frameFiles = new Set<string>();
  private readonly variablesSet = new Set<string>();
  private readonly firstUse = new Map<string, number>();
  private pointerPlaced = false;
  private isTouching = false;
  private index = 0;

  constructor(kinds: KindTable) {
    this.scope = new Scope(kinds);
  }

  /** Throws a `Problem` whose path starts inside the step. */
  check(value: unknown): Step {
    const step = value as Step;
    if (isMoveToPoint(value)) {
      this.pointerPlaced = true;
      this.index++;
    } else if (isBareInput(value)) {
      anyStep.check(value, this.scope);
      this.index++;
    } else this.accept(this.verify(value));
    return step;
  }

  /** The first half of `check`, for a step that may yet be dropped or changed. */
  verify(value: unknown): Step {
    anyStep.check(value, this.scope);
    const step = value as Step;
    if ('saying' in step && step.throws === undefined)
      throw new Problem('"saying" goes with "throws".', ['saying']);
    this.checkMeaning(step);
    if ('as' in step && step.as !== undefined)
      within('as', () => this.scope.requireUnused(step.as ?? ''));
    return step;
  }

  accept(step: Step): void {
    if ('move' in step || 'click' in step || 'drag' in step) this.pointerPlaced = true;
    else if ('touch' in step || 'lift' in step) this.isTouching = 'touch' in step;
    else if ('frame' in step) {
      this.frameFiles.add(fileKey(step.frame));
      this.frames.set(step.frame, this.index);
    } else declare(step, this.scope);
    this.index++;
  }

  /** A variable may be set after the step that names it, so this waits for the end. */
  finish(): void {
    for (const [name, index] of this.firstUse) {
      if (this.variablesSet.has(name)) continue;
      const reason = `unknown variable ${quote(name)}: no step sets it.${suggest(name, this.variablesSet)}`;
      throw new Problem(reason, [index]);
    }
  }

  private checkMeaning(step: Step): void {
    if ('move' in step) this.checkAim('move', step.move, step);
    else if ('call' in step) this.checkCall(step);
    else if ('new' in step) this.checkNew(step);
    else if ('expect' in step) {
      if (Object.keys(step.expect).length === 0)
        throw new Problem('an empty "expect" checks nothing.');
      within('expect', () => this.checkExpectations(step.expect));
    } else if ('click' in step) this.checkAim('click', step.click, step);
    else if ('drag' in step) this.checkDrag(step);
    else if ('moveBy' in step && !this.pointerPlaced)
      throw new Problem('"moveBy" needs an earlier "move".');
    else if ('touch' in step) {
      if (this.isTouching) throw new Problem('there is one finger: "lift" it first.');
      this.checkAim('touch', step.touch, step);
    } else if (('pan' in step || 'lift' in step) && !this.isTouching)
      throw new Problem(`"${'pan' in step ? 'pan' : 'lift'}" needs an earlier "touch".`);
    else if ('set' in step) for (const name of Object.keys(step.set)) this.variablesSet.add(name);
    else if ('frame' in step) this.checkFrame(step.frame);
    else if ('policy' in step) {
      if (Object.keys(step.cases).length < 2)
        throw new Problem('a policy needs at least two cases.', ['cases']);
      for (const [label, expectations] of Object.entries(step.cases)) {
        within('cases', () => within(label, () => this.checkExpectations(expectations)));
      }
      this.policies.set(step.policy, this.index);
    }
  }

  private checkNew(step: NewStep): void {
    const { kinds } = this.scope;
    within('new', () => kinds.constructibleName.check(step.new, this.scope));
    const { construct } = kinds.named(step.new);
    const parent = step.in;
    if (parent !== undefined) {
      within('in', () => {
        if (!construct?.parent) throw new Problem(`${step.new} takes no "in".`);
        this.scope.requireObject(parent, [construct.parent]);
      });
    }
    this.checkArguments(step.new, construct?.signatures ?? [], step.args ?? []);
    this.scope.kindsUsed.add(step.new);
  }

  private checkCall(step: CallStep): void {
    const method = within('call', () => this.scope.methodAt(step.call));
    const result = method.returns;
    const { returns } = step;
    this.checkArguments(step.call, method.signatures, step.args ?? []);
    if (step.throws !== undefined && returns !== undefined)
      throw new Problem('a call either returns or throws.', ['throws']);
    if (!result && (step.as !== undefined || (returns ?? null) !== null))
      throw new Problem(`${step.call} returns nothing.`);
    if (returns !== undefined) within('returns', () => checkExpected(returns, result, this.scope));
  }

  private checkArguments(callee: string, signatures: Signatures, args: readonly Value[]): void {
    const signature = signatures.find((each) => each.length === args.length);
    if (!signature) {
      const counts = signatures.map((each) => each.length);
      const split =
        args.length > 1 &&
        counts.includes(args.length - 1) &&
        args.some((each) => typeof each === 'number');
      const hint = split ? ' A decimal comma splits a number in two.' : '';
      const noun = counts.join() === '1' ? 'argument' : 'arguments';
      throw new Problem(
        `${callee} takes ${counts.join(' or ')} ${noun}, not ${args.length}.${hint}`,
        ['args'],
      );
    }
    for (const [index, type] of signature.entries()) {
      const argument = args[index];
      try {
        if (type.numeric && isReading(argument)) checkReading(argument, this.scope, true);
        else type.check(argument, this.scope);
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        throw new Problem(`argument ${index + 1} of ${callee}: ${error.message}`, [
          'args',
          index,
          ...error.path,
        ]);
      }
    }
    for (const name of this.scope.variablesUsed)
      if (!this.firstUse.has(name)) this.firstUse.set(name, this.index);
    this.scope.variablesUsed.clear();
  }

  private checkExpectations(expectations: ValueMap): void {
    for (const [path, expected] of Object.entries(expectations)) {
      within(path, () => {
        const type = this.scope.typeOf(path);
        if (!path.includes('.') && !this.scope.isValue(path)) {
          const properties = [...this.scope.kindAt(path).properties.keys()].map(
            (name) => `${path}.${name}`,
          );
          throw new Problem(`${quote(path)} names no property.${suggest('', properties)}`);
        }
        checkExpected(expected, type, this.scope);
      });
    }
  }

  private checkAim(key: string, target: Target, { at }: Aim): void {
    if (typeof target === 'string') within(key, () => this.scope.requirePart(target));
    else if (at) throw new Problem('"at" goes with a part, not with a point.', ['at']);
  }

  private checkDrag(step: DragStep): void {
    if ((step.to === undefined) === (step.by === undefined))
      throw new Problem('a drag needs either "to" or "by".');
    this.checkAim('drag', step.drag, step);
    if (step.to !== undefined) this.checkAim('to', step.to, {});
  }

  private checkFrame(name: string): void {
    if (this.frameFiles.has(fileKey(name)))
      throw new Problem(`two frames are named ${quote(name)} and would share a golden.`);
  }
}

/** Some file systems ignore case. */
function fileKey(name: string): string {
  return name.normalize().toLowerCase();
}

/** Adds the names that a step defines. */
export function declare(step: Step, scope: Scope): void {
  if ('remember' in step) {
    for (const [name, path] of Object.entries(step.remember)) {
      within('remember', () =>
        within(name, () => {
          const type = scope.typeOf(path);
          if (!path.includes('.')) throw new Problem(`${quote(path)} names no property.`);
          scope.defineValue(name, type);
        }),
      );
    }
    return;
  }
  if (!('as' in step) || step.as === undefined || step.throws !== undefined) return;
  const name = step.as;
  within('as', () => {
    const result = 'new' in step ? undefined : scope.methodAt(step.call).returns;
    const kind = 'new' in step ? step.new : result?.kind;
    if (kind) scope.defineObject(name, kind);
    else if (result) scope.defineValue(name, result);
  });
}
