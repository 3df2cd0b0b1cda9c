import type { Means, Parts, State } from '../../browser/Agent.js';
import type { Axis } from '../../browser/geometry.js';
import type { Controls } from './Controls.js';
import type { Dye, NativeBar } from './NativeBar.js';
import type { FoundList } from './surveyList.js';

export interface SurveyOptions {
  /** What a user can say where the survey is wrong. */
  readonly thumb?: readonly string[] | undefined;
  readonly without?: readonly string[] | undefined;
  /** Leave out what would only test the browser, and what no person can do. */
  readonly isSparing?: boolean | undefined;
}

/** What an area was found to be, by trying it. */
export interface Survey {
  readonly controls: Controls;
  readonly parts: Parts;
  readonly axes: readonly Axis[];
  /** A script moves the content, and there is no offset to set. */
  readonly byTransform: boolean;
  /** The axes whose end is further than the wheel gets in a while. */
  readonly endless: readonly Axis[];
  /** An axis that may scroll in another way, as an area apart. */
  readonly apart: Axis | undefined;
  /** How far it scrolls for a pixel of the wheel. */
  readonly gains: ReadonlyMap<Axis, number>;
  /** The selectors of what moves with it. */
  readonly followers: readonly string[];
  readonly nativeBars: ReadonlyMap<Axis, NativeBar>;
  readonly dye: Dye;
  /** The selector of each home-made thumb. */
  readonly thumbs: ReadonlyMap<Axis, string>;
  readonly list: FoundList | null;
  /** Before any size was changed. */
  readonly found: State;
  readonly isProportional: boolean;
  /** The page around it scrolls, and it keeps its own offset meanwhile. */
  readonly canBeMoved: boolean;
  /** A script scrolls it along with the page. */
  readonly followsPage: boolean;
  readonly hasHook: boolean;
  /** Why each of these is not tried. */
  readonly lacks: ReadonlyMap<Means, string>;
}
