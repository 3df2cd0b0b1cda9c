scrollproof: 1
id: view.finite
name: Content that fits exactly, or is smaller, leaves a finite offset of 0
covers: [view.finite]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 50, 60] }
  - { call: v.setContentSize, args: [50, { read: v.vertical.viewportLength }] }
---
scrollproof: 1
id: view.finite.empty
name: Empty content has finite geometry
covers: [view.finite]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 0, 0] }
  - { call: v.setContentSize, args: [100, 900] }
  - { call: v.setContentSize, args: [0, 0] }
---
scrollproof: 1
id: view.finite.tiny
name: A view with no room for a track has finite geometry
covers: [view.finite]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.setSize, args: [200, 40] }
  - { call: v.setSize, args: [200, 28] }
  - { call: v.setSize, args: [200, 16] }
  - { call: v.setSize, args: [200, 3] }
  - { call: v.setSize, args: [200, 2] }
  - { call: v.setSize, args: [200, 1] }
  - { call: v.setSize, args: [200, 0] }
  - { call: v.setSize, args: [200, 150] }
---
scrollproof: 1
id: view.viewport
name: The viewport of a wide view is wide, and of a tall view tall
covers: [view.viewport]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [280, 100, 600, 900] }
  - { call: v.setSize, args: [100, 200] }
---
scrollproof: 1
id: view.range
name: The largest offset is what the viewport hides
covers: [view.range]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.setContentSize, args: [100, { read: v.vertical.viewportLength, plus: 1 }] }
  - { call: v.setContentSize, args: [100, 5000] }
  - { call: v.setSize, args: [200, 90] }
---
scrollproof: 1
id: view.range.horizontal
name: The largest horizontal offset is what the viewport hides
covers: [view.range]
needs: [horizontal]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 900, 50] }
---
scrollproof: 1
id: view.range.other-bar
name: The range grows when the other bar takes room
covers: [view.range]
needs: [vertical, horizontal]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.setContentSize, args: [600, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.range.long
name: All of two million units of content can be reached
covers: [view.range]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 2000000] }
  - { call: v.scrollTo, args: [0, 1000000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.range.huge
name: All of two thousand million units of content can be reached
covers: [view.range]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 2000000000] }
  - { call: v.scrollTo, args: [0, 999999950] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.offset-in-range
name: Scrolling past either end stops at that end
covers: [view.offset-in-range]
needs: [vertical, clamping]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 5000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset, plus: 1 }] }
  - { call: v.scrollTo, args: [0, -1] }
  - { call: v.scrollTo, args: [0, -5000] }
---
scrollproof: 1
id: view.offset-in-range.horizontal
name: Scrolling sideways past either end stops at that end
covers: [view.offset-in-range]
needs: [horizontal, clamping]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 900, 50] }
  - { call: v.scrollTo, args: [5000, 0] }
  - { call: v.scrollTo, args: [-1, 0] }
---
scrollproof: 1
id: view.offset-in-range.limits
name: Scrolling to the 32-bit limits does not wrap
covers: [view.offset-in-range]
needs: [vertical, clamping]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 2147483647] }
  - { call: v.scrollTo, args: [0, -2147483648] }
---
scrollproof: 1
id: view.offset-in-range.wheel
name: The wheel stops at either end, and leaves it at once
covers: [view.offset-in-range]
needs: [vertical, clamping, wheel]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.viewport
  - wheel: -3
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - wheel: 3
  - wheel: -1
---
scrollproof: 1
id: view.resize-clamps
name: The offset follows content that shrinks
covers: [view.resize-clamps]
needs: [vertical, clamping]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 400] }
  - { call: v.setContentSize, args: [100, 80] }
---
scrollproof: 1
id: view.resize-clamps.view-grows
name: The offset follows a view that grows
covers: [view.resize-clamps]
needs: [vertical, clamping]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 100, 100, 400] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setSize, args: [200, 200] }
---
scrollproof: 1
id: view.resize-clamps.horizontal
name: The offset follows content that narrows
covers: [view.resize-clamps]
needs: [horizontal, clamping]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 900, 50] }
  - { call: v.scrollTo, args: [{ read: v.horizontal.maxOffset }, 0] }
  - { call: v.setContentSize, args: [400, 50] }
---
scrollproof: 1
id: view.scroll-to
name: The view goes to the offset that is asked for
covers: [view.scroll-to]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 1] }
  - { call: v.scrollTo, args: [0, 333] }
  - { call: v.scrollTo, args: [0, 0] }
---
scrollproof: 1
id: view.scroll-to.both
name: Each axis goes to its own offset
covers: [view.scroll-to]
needs: [vertical, horizontal]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [120, 480] }
---
scrollproof: 1
id: view.same-size
name: A layout that changes nothing does not scroll
covers: [view.same-size]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 333] }
  - { call: v.setSize, args: [200, 150] }
  - { call: v.setContentSize, args: [100, 900] }
---
scrollproof: 1
id: view.content-follows
name: The content moves by the offset, also when a resize changes it
covers: [view.content-follows]
needs: [vertical, content]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 333] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 400] }
