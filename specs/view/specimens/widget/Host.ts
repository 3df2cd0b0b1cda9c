import type { Point, Rectangle } from '../../../../core/shapes.js';
import type { Traits } from '../Traits.js';
import type { Layout } from './Layout.js';

/** What every part may know of its view. Each adds the parts before it that it leans on. */
export interface Host {
  readonly traits: Traits;
  readonly layout: Layout;
  readonly line: number;
  readonly parent: Host | undefined;
  readonly screen: Desk;
  toScreen(local: Rectangle): Rectangle;
  viewport(): Rectangle;
  reaches(point: Point): boolean;
  isShowing(): boolean;
}

/** What a view may know of its screen. */
export interface Desk<V = Host> {
  readonly views: readonly V[];
  readonly pointer: Point;
  readonly event: string;
  readonly isRushed: boolean;
}
