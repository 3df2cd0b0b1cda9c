import { NullPointerException } from '../../../core/errors.js';
import { ConstrainedGeometry } from '../../../core/gui/ConstrainedGeometry.js';
import { GuiRoot } from '../../../core/gui/GuiRoot.js';
import { Screen } from '../../../core/screen/Screen.js';
import type { Value } from '../../base/values/Value.js';
import type { Objects } from '../../base/values/ValueType.js';
import { followPath, kindToEnter, typedObject } from '../../scenario/kinds/followPath.js';
import type { Typed } from '../../scenario/kinds/followPath.js';
import type { Constructor, Signatures, Stage } from '../../scenario/kinds/Kind.js';
import type { KindTable } from '../../scenario/kinds/KindTable.js';
import { firstName } from '../../scenario/splitPath.js';
import type { Pair } from '../../scenario/Step.js';
import type { CallRequest, NewRequest } from '../protocol/messages.js';

/** The objects of one scenario on the reference. */
export class ReferenceScene implements Objects {
  readonly screen: Screen;
  readonly variables = new Map<string, number>();
  private readonly root: GuiRoot;
  private readonly named = new Map<string, Typed>();
  private readonly names = new Map<unknown, string>();

  constructor(
    [width, height]: Pair,
    private readonly metrics: Stage['metrics'],
    private readonly kinds: KindTable,
  ) {
    this.screen = new Screen({ width, height });
    this.root = this.screen.add(new GuiRoot(width, height));
    this.name('root', typedObject(this.root, 'gui.element'));
  }

  create(request: NewRequest, construct: Constructor): void {
    const { screen, root, metrics } = this;
    const parent = request.in === undefined ? undefined : this.lookUp(request.in);
    const made = construct.create(
      { screen, root, metrics, parent },
      ...this.decode(construct.signatures, request.args),
    );
    if (request.as !== undefined) this.name(request.as, typedObject(made, request.kind));
  }

  call(request: CallRequest): Value {
    const target = this.follow(request.target);
    const method = kindToEnter(target, request.target, this.kinds).methods.get(request.method);
    if (!method) throw new Error(`${request.target} has no method ${request.method}`);
    const value = method.invoke(
      target.value as never,
      ...this.decode(method.signatures, request.args),
    );
    const type = method.returns === 'itself' ? target.type : method.returns;
    if (!type) return null;
    if (request.as !== undefined) this.name(request.as, { value, type });
    return method.returns === 'itself' ? { ref: this.nameOf(value) } : type.encode(value, this);
  }

  get(path: string): Value {
    const { value, type } = this.follow(path);
    return type.encode(value, this);
  }

  lookUp(path: string): unknown {
    const { value } = this.follow(path);
    if (value === null) throw new NullPointerException(`${path} is null`);
    return value;
  }

  nameOf(object: unknown): string | null {
    return this.names.get(object) ?? null;
  }

  variable(name: string): number {
    const value = this.variables.get(name);
    if (value === undefined)
      throw new NullPointerException(`the variable ${name} has not been set yet`);
    return value;
  }

  private follow(path: string): Typed {
    const start = this.named.get(firstName(path));
    if (!start) throw new Error(`nothing is named ${firstName(path)}`);
    return path.includes('.') ? followPath(start, path, this.kinds) : start;
  }

  private decode(signatures: Signatures, args: readonly Value[]): never[] {
    const signature = signatures.find((each) => each.length === args.length);
    if (!signature) throw new Error(`no signature takes ${args.length} arguments`);
    return signature.map((type, index) => type.decode(args[index] ?? null, this) as never);
  }

  private name(name: string, typed: Typed): void {
    this.named.set(name, typed);
    if (this.names.has(typed.value)) return;
    this.names.set(typed.value, name);
    if (typed.value instanceof ConstrainedGeometry) typed.value.setName(name);
  }
}
