import { allRoots, isRootElement, rootInside } from '../tree.js';
import type { Root } from '../tree.js';

/** Leads into a shadow tree or a frame. */
const INTO = '>>>';

/** Every element that the selector matches, in any open shadow tree or same-origin frame. */
export function findAll(selector: string): HTMLElement[] {
  let [roots, found] = [allRoots(), [] as HTMLElement[]];
  for (const part of selector.split(INTO)) {
    found = roots.flatMap((root) => [...root.querySelectorAll<HTMLElement>(part)]);
    roots = found.flatMap((element) => rootInside(element) ?? []);
  }
  return found;
}

/** A short selector whose first match is the element, also after the page is loaded again. */
export function selectorOf(element: Element): string {
  const root = element.getRootNode() as Root;
  const outer =
    'host' in root ? root.host : root === document ? null : root.defaultView?.frameElement;
  const own = selectorIn(root, element);
  return outer ? `${selectorOf(outer)} ${INTO} ${own}` : own;
}

function selectorIn(root: Root, element: Element): string {
  if (isRootElement(element)) return 'html';
  const isUnique = (selector: string): boolean => root.querySelectorAll(selector).length === 1;
  const names = namesOf(element);
  const unique = names.find(isUnique);
  if (unique) return unique;
  const { parentElement, parentNode, localName } = element;
  const alike = [...(parentNode?.children ?? [])].filter((each) => each.localName === localName);
  const step =
    alike.length > 1 ? `${localName}:nth-of-type(${alike.indexOf(element) + 1})` : localName;
  return parentElement ? `${selectorIn(root, parentElement)} > ${step}` : `${step}:not(* *)`;
}

/** Later classes tend to tell a state, and ids with a count or a hash in them change with each build. */
function namesOf(element: Element): string[] {
  const { id, localName, classList } = element;
  const isWritten = (name: string | undefined): name is string =>
    name !== undefined && /^[a-z][\w-]*$/i.test(name) && !/\d.*[a-z_].*\d|\d{3}|_r_/i.test(name);
  const testId = element.getAttribute('data-testid');
  const [firstClass] = classList;
  return [
    ...(isWritten(id) ? [`#${id}`] : []),
    ...(testId ? [`[data-testid="${CSS.escape(testId)}"]`] : []),
    ...(isWritten(firstClass) ? [`${localName}.${firstClass}`] : []),
    ...(localName === 'div' ? [] : [localName]),
  ];
}
