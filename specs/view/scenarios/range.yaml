scrollproof: 1
id: view.finite
name: Content that fits exactly, or is smaller, leaves a finite offset of 0
covers: [view.finite]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 50, 60] }
  - expect: { v.vertical.offset: 0 }
  - { call: v.setContentSize, args: [50, { read: v.vertical.viewportLength }] }
  - expect: { v.vertical.offset: 0 }
---
scrollproof: 1
id: view.finite.empty
name: Empty content has finite geometry
covers: [view.finite]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 0, 0] }
  - expect: { v.vertical.offset: 0, v.vertical.maxOffset: 0 }
  - { call: v.setContentSize, args: [100, 900] }
  - { call: v.setContentSize, args: [0, 0] }
  - expect: { v.vertical.maxOffset: 0 }
---
scrollproof: 1
id: view.finite.tiny
name: A view with no room for a track has finite geometry
covers: [view.finite]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.setSize, args: [200, 40] }
  - { call: v.setSize, args: [200, 28] }
  - { call: v.setSize, args: [200, 16] }
  - { call: v.setSize, args: [200, 3] }
  - { call: v.setSize, args: [200, 2] }
  - { call: v.setSize, args: [200, 1] }
  - { call: v.setSize, args: [200, 0] }
  - expect: { v.vertical.thumbLength: { min: 0 }, v.vertical.trackLength: { min: 0 } }
  - { call: v.setSize, args: [200, 150] }
  - expect: { v.vertical.thumbLength: { above: 0 } }
---
scrollproof: 1
id: view.viewport
name: The viewport of a wide view is wide, and of a tall view tall
covers: [view.viewport]
needs: [vertical]
steps:
  - { new: view, as: v, args: [280, 100, 600, 900] }
  - expect: { v.viewport.width: { min: 232, max: 280 }, v.viewport.height: { min: 52, max: 100 } }
  - { call: v.setSize, args: [100, 200] }
  - expect: { v.viewport.width: { min: 52, max: 100 }, v.viewport.height: { min: 152, max: 200 } }
---
scrollproof: 1
id: view.range
name: The largest offset is what the viewport hides
covers: [view.range]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - expect: { v.vertical.maxOffset: { min: { read: v.vertical.viewportLength, times: -1, plus: 899 } } }
  - { call: v.setContentSize, args: [100, { read: v.vertical.viewportLength, plus: 1 }] }
  - { call: v.setContentSize, args: [100, 5000] }
  - { call: v.setSize, args: [200, 90] }
  - expect: { v.vertical.maxOffset: { min: 4909 } }
---
scrollproof: 1
id: view.range.horizontal
name: The largest horizontal offset is what the viewport hides
covers: [view.range]
needs: [horizontal]
steps:
  - { new: view, as: v, args: [200, 150, 900, 50] }
  - expect: { v.horizontal.maxOffset: { min: { read: v.horizontal.viewportLength, times: -1, plus: 899 } } }
---
scrollproof: 1
id: view.range.other-bar
name: The range grows when the other bar takes room
covers: [view.range]
needs: [vertical, horizontal]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.setContentSize, args: [600, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - expect: { v.vertical.offset: { min: { read: v.vertical.viewportLength, times: -1, plus: 899 } } }
---
scrollproof: 1
id: view.range.long
name: All of two million units of content can be reached
covers: [view.range]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 2000000] }
  - { call: v.scrollTo, args: [0, 1000000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - expect: { v.vertical.offset: { min: 1999849 } }
---
scrollproof: 1
id: view.range.huge
name: All of two thousand million units of content can be reached
covers: [view.range]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 2000000000] }
  - { call: v.scrollTo, args: [0, 999999950] }
  - expect: { v.vertical.offset: { near: 999999950, within: 1 } }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - expect: { v.vertical.offset: { min: 1999999849 } }
---
scrollproof: 1
id: view.offset-in-range
name: Scrolling past either end stops at that end
covers: [view.offset-in-range]
needs: [vertical, clamping]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 5000] }
  - expect: { v.vertical.offset: { near: { read: v.vertical.maxOffset }, within: 1 } }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset, plus: 1 }] }
  - { call: v.scrollTo, args: [0, -1] }
  - { call: v.scrollTo, args: [0, -5000] }
  - expect: { v.vertical.offset: 0 }
---
scrollproof: 1
id: view.offset-in-range.horizontal
name: Scrolling sideways past either end stops at that end
covers: [view.offset-in-range]
needs: [horizontal, clamping]
steps:
  - { new: view, as: v, args: [200, 150, 900, 50] }
  - { call: v.scrollTo, args: [5000, 0] }
  - expect: { v.horizontal.offset: { near: { read: v.horizontal.maxOffset }, within: 1 } }
  - { call: v.scrollTo, args: [-1, 0] }
  - expect: { v.horizontal.offset: 0 }
---
scrollproof: 1
id: view.offset-in-range.limits
name: Scrolling to the 32-bit limits does not wrap
covers: [view.offset-in-range]
needs: [vertical, clamping]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 2147483647] }
  - expect: { v.vertical.offset: { near: { read: v.vertical.maxOffset }, within: 1 } }
  - { call: v.scrollTo, args: [0, -2147483648] }
  - expect: { v.vertical.offset: 0 }
---
scrollproof: 1
id: view.offset-in-range.wheel
name: The wheel stops at either end, and leaves it at once
covers: [view.offset-in-range]
needs: [vertical, clamping, wheel]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - move: v.viewport
  - wheel: -3
  - expect: { v.vertical.offset: 0 }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - wheel: 3
  - expect: { v.vertical.offset: { near: { read: v.vertical.maxOffset }, within: 1 } }
  - wheel: -1
  - expect: { v.vertical.offset: { below: { read: v.vertical.maxOffset } } }
---
scrollproof: 1
id: view.resize-clamps
name: The offset follows content that shrinks
covers: [view.resize-clamps]
needs: [vertical, clamping]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 400] }
  - expect: { v.vertical.offset: { near: { read: v.vertical.maxOffset }, within: 1 } }
  - { call: v.setContentSize, args: [100, 80] }
  - expect: { v.vertical.offset: { max: { read: v.vertical.maxOffset } } }
---
scrollproof: 1
id: view.resize-clamps.view-grows
name: The offset follows a view that grows
covers: [view.resize-clamps]
needs: [vertical, clamping]
steps:
  - { new: view, as: v, args: [200, 100, 100, 400] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setSize, args: [200, 200] }
  - expect: { v.vertical.offset: { near: { read: v.vertical.maxOffset }, within: 1 } }
---
scrollproof: 1
id: view.resize-clamps.horizontal
name: The offset follows content that narrows
covers: [view.resize-clamps]
needs: [horizontal, clamping]
steps:
  - { new: view, as: v, args: [200, 150, 900, 50] }
  - { call: v.scrollTo, args: [{ read: v.horizontal.maxOffset }, 0] }
  - { call: v.setContentSize, args: [400, 50] }
  - expect: { v.horizontal.offset: { near: { read: v.horizontal.maxOffset }, within: 1 } }
---
scrollproof: 1
id: view.scroll-to
name: The view goes to the offset that is asked for
covers: [view.scroll-to]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 1] }
  - { call: v.scrollTo, args: [0, 333] }
  - expect: { v.vertical.offset: { near: 333, within: 1 } }
  - { call: v.scrollTo, args: [0, 0] }
  - expect: { v.vertical.offset: 0 }
---
scrollproof: 1
id: view.scroll-to.both
name: Each axis goes to its own offset
covers: [view.scroll-to]
needs: [vertical, horizontal]
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [120, 480] }
  - expect: { v.offset: [{ near: 120, within: 1 }, { near: 480, within: 1 }] }
---
scrollproof: 1
id: view.same-size
name: A layout that changes nothing does not scroll
covers: [view.same-size]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 333] }
  - remember: { before: v.vertical.offset }
  - { call: v.setSize, args: [200, 150] }
  - { call: v.setContentSize, args: [100, 900] }
  - expect: { v.vertical.offset: { near: { read: before }, within: 1 } }
---
scrollproof: 1
id: view.content-follows
name: The content moves by the offset, also when a resize changes it
covers: [view.content-follows]
needs: [vertical, content]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 333] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 400] }
  - expect: { v.vertical.offset: { max: { read: v.vertical.maxOffset } } }
