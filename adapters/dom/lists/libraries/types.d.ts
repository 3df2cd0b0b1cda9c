// The libraries are installed only on first use, so what the subjects use of them is declared here.
// An optional member is one that some releases lack.

declare module 'react' {
  export interface ReactElement {
    readonly type: unknown;
  }
  export type Component<Props = object> = (props: Props) => ReactElement;
  export type Context<T> = Component<{ value: T }>;
  export function createElement<Props>(
    type: string | Component<Props>,
    props: Props,
    ...children: unknown[]
  ): ReactElement;
  export function createContext<T>(value: T): Context<T>;
  export function useContext<T>(context: Context<T>): T;
  export function useCallback<T>(callback: T, inputs: unknown[]): T;
  export function useLayoutEffect(effect: () => void, inputs: unknown[]): void;
  export function useRef<T>(value: T): { current: T };
  export function useState<T>(value: T): [T, (value: T) => void];
}

declare module 'react-dom' {
  export function flushSync(update: () => void): void;
}

declare module 'react-dom/client' {
  export function createRoot(host: Element): { render(element: unknown): void; unmount(): void };
}

declare module '@tanstack/react-virtual' {
  export interface Range {
    readonly startIndex: number;
  }
  export interface VirtualItem {
    readonly key: number;
    readonly index: number;
    readonly start: number;
  }
  export class Virtualizer {
    constructor(options: object);
    readonly options: { count: number };
    readonly scrollOffset: number | null;
    readonly measureElement: (element: Element | null) => void;
    getVirtualItems(): VirtualItem[];
    getTotalSize(): number;
    scrollToIndex(index: number, options: { align: 'auto' | 'start' | 'center' | 'end' }): void;
    scrollToEnd?(): void;
    takeSnapshot?(): VirtualItem[];
  }
  export function useVirtualizer(options: object): Virtualizer;
  export function defaultRangeExtractor(range: Range): number[];
}

declare module 'react-window' {
  export interface ListImperativeAPI {
    scrollToRow(config: { index: number; align: 'auto' | 'start' | 'center' | 'end' }): void;
  }
  export const List: import('react').Component;
  export function useDynamicRowHeight(options: { defaultRowHeight: number }): object;
}

declare module 'react-virtuoso' {
  export type Location = { index: number | 'LAST' } | { groupIndex: number };
  export interface VirtuosoHandle {
    autoscrollToBottom(): void;
    getState(take: (state: object) => void): void;
    scrollIntoView(location: Location): void;
    scrollToIndex(location: Location & { align: 'start' | 'center' | 'end' }): void;
  }
  export const Virtuoso: import('react').Component;
  export const GroupedVirtuoso: import('react').Component;
}

declare module 'virtua' {
  export interface VListHandle {
    readonly cache: unknown;
    readonly scrollOffset: number;
    findItemIndex?(offset: number): number;
    findStartIndex?(): number;
    scrollTo(offset: number): void;
    scrollToIndex(index: number, options: { align: ScrollLogicalPosition }): void;
  }
  export const VList: import('react').Component;
}
