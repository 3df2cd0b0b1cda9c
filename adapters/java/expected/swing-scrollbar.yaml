scrollproofExpectedFailures: 2
edition: 3
supports: [view, vertical, horizontal, proportional, pointer, hold, keys, changes, scroll-to-end, moving, hiding]
unsupported:
  - look.view.no-bars
  - view.horizontal-arrow-keys-after-content-has-grown
  - view.horizontal-arrow-keys-after-view-has-grown
  - view.horizontal-arrow-keys-after-view-has-shrunk
  - view.horizontal-arrow-keys-after-view-was-hidden
  - view.horizontal-arrow-keys-after-view-was-moved
  - view.horizontal-arrow-keys-before-after-view-hidden
  - view.horizontal-arrow-keys-before-after-view-resized
  - view.horizontal-arrow-keys-in-new-view
  - view.horizontal-arrow-keys-in-small-view
  - view.horizontal-arrow-keys-in-very-long-content
  - view.horizontal-arrow-keys-in-view-that-short-along-bar
  - view.horizontal-scrolling-by-key-arrow-key-again
  - view.horizontal-scrolling-by-key-drag-key-again
  - view.horizontal-scrolling-by-key-program-key-again
  - view.horizontal-scrolling-by-key-track-click-key-again
  - view.middle-press-on-horizontal-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-further-along
failures: {}
