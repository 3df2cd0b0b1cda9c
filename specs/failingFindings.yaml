# For each file in adapters/*/findings/, whether its own subject fails it.
# Those that it does not fail show a minor finding, or a policy.

bubbles/findings/bubbles-border-hides-right-end.yaml: true
bubbles/findings/bubbles-narrower-content-stays-scrolled.yaml: true

dom/findings/overlayscrollbars-shift-wheel-on-bar.yaml: true
dom/findings/overlayscrollbars-thumb-outgrows-track.yaml: false
dom/findings/perfect-scrollbar-phantom-bar.yaml: true
dom/findings/perfect-scrollbar-thumb-stops-short.yaml: false
dom/findings/perfect-scrollbar-thumb-vanishes.yaml: true
dom/findings/perfect-scrollbar-wheel-scrolls-twice.yaml: true
dom/findings/react-virtuoso-chat-stops-following.yaml: true
dom/findings/react-virtuoso-growth-leaves-end.yaml: true
dom/findings/react-virtuoso-reveal-stays-under-header.yaml: true
dom/findings/react-virtuoso-tall-row-flips.yaml: true
dom/findings/react-virtuoso-trimmed-chat-stops-following.yaml: true
dom/findings/react-window-reveal-overshoots.yaml: true
dom/findings/react-window-rows-jump-on-way-up.yaml: true
dom/findings/simplebar-drag-sticks.yaml: true
dom/findings/simplebar-page-skips-content.yaml: true
dom/findings/simplebar-press-reaches-content.yaml: true
dom/findings/simplebar-thumb-outgrows-track.yaml: false
dom/findings/virtua-tall-row-flips.yaml: true

egui/findings/egui-first-pan-is-lost.yaml: true

fyne/findings/fyne-clipped-inner-takes-input.yaml: true
fyne/findings/fyne-offset-becomes-nan.yaml: true

gtk/findings/gtk-nested-focus-is-lost.yaml: true
gtk/findings/gtk-thumb-jumps-when-pressed.yaml: true

java/findings/awt-scrollbar-event-without-change.yaml: false
java/findings/awt-scrollbar-hold-passes-pointer.yaml: true
java/findings/awt-scrollbar-thumb-lags-drag.yaml: true
java/findings/awt-scrollbar-thumb-short-of-end.yaml: false
java/findings/awt-scrollpane-hidden-bar-scrolls.yaml: true
java/findings/awt-scrollpane-hold-passes-pointer.yaml: true
java/findings/awt-scrollpane-idle-inner-takes-wheel.yaml: false
java/findings/awt-scrollpane-negative-viewport.yaml: false
java/findings/awt-scrollpane-press-without-viewport.yaml: false
java/findings/awt-scrollpane-thumb-apart-from-offset.yaml: true
java/findings/awt-scrollpane-thumb-lags-drag.yaml: true
java/findings/lanterna-limit-overflows.yaml: false
java/findings/lanterna-negative-position.yaml: false
java/findings/swing-scrollbar-stale-thumb-in-drag.yaml: false
java/findings/swing-scrollpane-idle-inner-takes-wheel.yaml: false
java/findings/swing-scrollpane-negative-viewport.yaml: false
java/findings/swing-scrollpane-offset-cut-by-old-size.yaml: false
java/findings/swing-scrollpane-stale-hover.yaml: false
java/findings/swing-scrollpane-stale-thumb-in-drag.yaml: false

qt/findings/qt-listview-arrow-skips-row-width.yaml: true
qt/findings/qt-listview-removal-jumps-to-top.yaml: true
qt/findings/qt-scrollarea-hold-turns-back.yaml: false
qt/findings/qt-scrollarea-negative-track.yaml: false
qt/findings/qt-scrollarea-stale-hover.yaml: false
qt/findings/qt-scrollarea-stuck-hover.yaml: true
qt/findings/qt-scrollarea-tab-hides-nested-control.yaml: true
qt/findings/qt-scrollarea-thumb-short-of-end.yaml: false
qt/findings/qt-scrollbar-hold-turns-back.yaml: false
qt/findings/qt-scrollbar-left-right-swapped.yaml: true
qt/findings/qt-scrollbar-negative-track.yaml: false
qt/findings/qt-scrollbar-thumb-short-of-end.yaml: false

ratatui/findings/ratatui-small-thumb-runs-ahead.yaml: true

textual/findings/textual-drag-outlives-bar.yaml: true
textual/findings/textual-nested-reveal-stops-short.yaml: true
textual/findings/textual-page-down-stops-following.yaml: true
textual/findings/textual-second-bar-missing.yaml: true
textual/findings/textual-thumb-returns-stale.yaml: true
