import type { Stage } from '../rig/Stage.js';
import { declarationOf } from './declarationOf.js';
import type { Family } from './declarationOf.js';
import { addBox, measure, removeBox, setStyle } from './inPage.js';
import type { Edge, Rule } from './requests.js';

interface Box {
  /** The element's id, and its `anchor-name`. */
  readonly element: string;
  readonly parent: string | null;
}

let elementCount = 0;

/** Nested, absolutely positioned elements. A rule changes one property of one of them. */
export class AnchoredTree {
  /** In the order of adding, which among siblings is the document's. */
  private readonly boxes = new Map<string, Box>();

  constructor(private readonly stage: Stage) {}

  async add(id: string, parent: string | null): Promise<void> {
    const element = `--box-${elementCount++}`;
    await this.stage.run(addBox, element, parent === null ? null : this.box(parent).element);
    this.boxes.set(id, { element, parent });
  }

  async remove(id: string): Promise<void> {
    await this.stage.run(removeBox, this.box(id).element);
    this.boxes.delete(id);
  }

  async setSize(width: number, height: number): Promise<void> {
    await this.constrain('root', 'width', width);
    await this.constrain('root', 'height', height);
  }

  async constrain(id: string, edge: Edge, rule: Rule | null): Promise<void> {
    const value = declarationOf(edge, rule, this.familyOf(id));
    await this.stage.run(setStyle, this.box(id).element, edge, value);
  }

  async state(): Promise<object> {
    const elements = [...this.boxes.values()].map(({ element }) => element);
    const placed = await this.stage.run(measure, elements);
    return {
      boxes: Object.fromEntries([...this.boxes.keys()].map((id, index) => [id, placed[index]])),
    };
  }

  private familyOf(id: string): Family {
    const { parent } = this.box(id);
    const anchors = new Map<string, string>();
    for (const [other, box] of this.boxes) {
      if (other === id) break;
      if (box.parent === parent) anchors.set(other, box.element);
    }
    return { parent, anchors };
  }

  private box(id: string): Box {
    const box = this.boxes.get(id);
    if (!box) throw new Error(`no box is named ${id}`);
    return box;
  }
}
