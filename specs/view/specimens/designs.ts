import type { Design, Traits } from './Traits.js';

function design(name: string, after: string, traits: Partial<Traits>): Design {
  return { name, after, traits };
}

export const DESIGNS: readonly Design[] = [
  design('classic', 'Win32 scroll bars, and the desktop toolkits that follow them', {}),

  design('terminal', 'Textual', { unit: 'cell', wholeNumbers: true }),
  design('whole-pixels', 'Swing JScrollPane', { wholeNumbers: true }),
  design('vertical-only', 'Android ScrollView', { axes: ['Y'] }),
  design('horizontal-only', 'Android HorizontalScrollView', { axes: ['X'] }),
  design('starts-at-the-right', 'Chromium, dir="rtl"', {
    direction: 'startsAtRight',
    barOnLeft: true,
  }),
  design('offset-counted-from-the-right', 'Qt QScrollArea, Qt::RightToLeft', {
    direction: 'countsFromRight',
    barOnLeft: true,
  }),
  design('follows-its-end', 'egui ScrollArea, stick_to_bottom', { followsEnd: true }),
  design('follows-once-sent-to-its-end', 'tview TextView, ScrollToEnd', { followsOnCall: true }),
  design('whole-lines', 'Qt item views, ScrollPerItem', { wholeLines: true }),
  design('overscroll', 'Monaco, scrollBeyondLastLine', { overscroll: true }),
  design('keeps-its-fraction', 'Kivy ScrollView, scroll_y', { keepsFraction: true }),
  design('undoes-a-clamp', 'Chromium, overflow-anchor: auto', { undoesClamps: true }),
  design('new-content-rewinds', 'Qt QScrollArea, setWidget', { replacingRewinds: true }),
  design('no-bar-means-no-scrolling', 'WPF ScrollViewer, ScrollBarVisibility.Disabled', {
    neverStopsScrolling: true,
  }),
  design('extra-change-events', 'AWT ScrollPane', { extraChanges: true }),
  design('hover-waits-for-a-move', 'Swing and Qt', { hoverNeedsMove: true }),

  design('border', 'AWT ScrollPane', { border: 2 }),
  design('fixed-header', 'Swing JScrollPane, setColumnHeaderView', { header: 56 }),
  design('padding-shows-content', 'Android, clipToPadding="false"; CSS padding', { padding: 12 }),
  design('negative-viewport-when-tiny', 'AWT ScrollPane', { tinyView: 'negative' }),
  design('smallest-size', 'GTK ScrolledWindow', { tinyView: 'refused' }),

  design('no-bar', 'Bubbles viewport', { bars: 'none' }),
  design('overlay-bars', 'GTK ScrolledWindow, overlay-scrolling', { bars: 'overlay' }),
  design('bars-always-shown', 'AWT ScrollPane, SCROLLBARS_ALWAYS', {
    barPolicy: { X: 'always', Y: 'always' },
  }),
  design('idle-thumb-fills-the-track', 'GTK ScrolledWindow, GTK_POLICY_ALWAYS', {
    barPolicy: { X: 'always', Y: 'always' },
    idleThumbFills: true,
  }),
  design('stable-gutter', 'Chromium, scrollbar-gutter: stable', { stableGutter: true }),
  design('bar-on-the-left', 'Motif, XmNscrollBarPlacement XmBOTTOM_LEFT', { barOnLeft: true }),
  design('bar-on-top', 'FLTK Fl_Scroll, scrollbar.align(FL_ALIGN_TOP)', { barOnTop: true }),
  design('thin-bars', 'Firefox, scrollbar-width: thin', { barThickness: 8 }),
  design('space-beside-the-bars', 'Motif, XmNspacing', { barSpacing: 4 }),
  design('no-arrows', 'GTK 4', { arrows: 'none' }),
  design('arrows-at-one-end', 'Mac OS X 10.6, scroll arrows "Together"', { arrows: 'atEnd' }),

  design('fixed-thumb', 'Mac OS System 7; libGDX ScrollPane, setVariableSizeKnobs(false)', {
    fixedThumb: true,
    minThumb: 30,
  }),
  design('long-smallest-thumb', 'GTK 3, the Adwaita theme', { minThumb: 40 }),
  design('short-smallest-thumb', 'Swing, ScrollBar.minimumThumbSize', { minThumb: 8 }),
  design('thumb-narrower-than-its-track', 'Dear ImGui', { thumbInset: 2 }),
  design('subpixel-thumb', 'Flutter Scrollbar', { subpixelThumb: true }),
  design('held-thumb-keeps-its-size', 'Swing BasicScrollBarUI', { heldThumbKeepsLength: true }),

  design('track-press-jumps', 'GTK, gtk-primary-button-warps-slider', { trackPress: 'jumps' }),
  design('track-press-is-ignored', 'OverlayScrollbars, clickScroll: false', {
    trackPress: 'ignored',
  }),
  design('middle-button-jumps', 'Qt, SH_ScrollBar_MiddleClickAbsolutePosition', {
    middleJumps: true,
  }),
  design('drag-snaps-back', 'Win32; Qt, PM_MaximumDragDistance', { snapBackDistance: 60 }),
  design('drag-threshold', 'Unity UI, EventSystem.pixelDragThreshold', { dragThreshold: 5 }),
  design('content-is-dragged', 'JavaFX ScrollPane, pannable', { contentDrags: true }),
  design('no-repeat', 'Flutter Scrollbar', { repeat: null }),
  design('slow-repeat', 'Tk scrollbar, -repeatdelay 300 -repeatinterval 100', {
    repeat: { delay: 6, interval: 2 },
  }),
  design('hold-centres-the-thumb', 'Qt, SH_Slider_StopMouseOverSlider', { holdCentres: true }),

  design('page-is-the-viewport', 'Qt QScrollArea', { page: 'viewport' }),
  design('page-is-seven-eighths', 'Chromium', { page: 'sevenEighths' }),
  design('notch-is-one-line', 'Qt, QApplication::setWheelScrollLines(1)', { notch: 'oneLine' }),
  design('notch-is-a-page', 'Win32, WHEEL_PAGESCROLL', { notch: 'page' }),
  design('notch-grows-with-the-viewport', 'GTK ScrolledWindow', { notch: 'byViewport' }),
  design('whole-notches-only', 'AWT ScrollPane', { wheelFractions: false }),
  design('wheel-turns-to-the-only-axis', 'Swing JScrollPane', { wheelTurnsToOnlyAxis: true }),
  design('wheel-follows-the-bar-under-it', 'Qt QScrollBar', { wheelFollowsBar: true }),
  design('wheel-chaining', 'Chromium, overscroll-behavior: auto', { innerWheel: 'chained' }),
  design('idle-inner-view-takes-the-wheel', 'Swing JScrollPane', { innerWheel: 'alwaysTaken' }),
  design('no-keys', 'Fyne container.Scroll', { keys: 'none' }),
  design('space-pages', 'Chromium and Firefox', { keys: 'withSpace' }),

  design('animated-scrolling', 'Firefox, general.smoothScroll', { animatesInput: true }),
  design('animation-rounds-down', 'Qt, a QPropertyAnimation of a whole value', {
    animatesInput: true,
    animationRoundsDown: true,
  }),
  design('animated-calls', 'Chromium, scroll-behavior: smooth', { animatesCalls: true }),
  design('coasting', 'GTK ScrolledWindow, kinetic scrolling', { coasts: true }),
  design('elastic-ends', 'AppKit NSScrollView, verticalScrollElasticity', { elastic: true }),
];
