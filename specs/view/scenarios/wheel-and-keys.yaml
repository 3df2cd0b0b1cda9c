scrollproof: 1
id: view.wheel-direction
name: The wheel scrolls on and back
covers: [view.wheel-direction]
needs: [vertical, wheel]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 300] }
  - move: v.viewport
  - wheel: 1
  - wheel: -1
---
scrollproof: 1
id: view.wheel-direction.long
name: The wheel still scrolls very long content
covers: [view.wheel-direction]
needs: [vertical, wheel]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 1000000] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.viewport
  - wheel: 1
---
scrollproof: 1
id: view.wheel-outside
name: A turn beside the view does nothing
covers: [view.wheel-outside]
needs: [vertical, wheel]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.viewport, at: [1, 0.5], offset: [60, 0] }
  - wheel: 1
---
scrollproof: 1
id: view.wheel-fractions
name: Four quarters of a notch scroll as far as one notch
covers: [view.wheel-fractions]
needs: [vertical, wheel, wheel-fractions]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.viewport
  - wheel: 1
  - { call: v.scrollTo, args: [0, 0] }
  - wheel: 0.25
  - wheel: 0.25
  - wheel: 0.25
  - wheel: 0.25
---
scrollproof: 1
id: view.key-direction
name: No key scrolls the wrong way
covers: [view.key-direction]
needs: [vertical, keys]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 300] }
  - key: ArrowDown
  - key: PageDown
  - key: End
  - { call: v.scrollTo, args: [0, 300] }
  - key: ArrowUp
  - key: PageUp
  - key: Home
---
scrollproof: 1
id: view.key-direction.sideways
name: Left and Right do not scroll the wrong way
covers: [view.key-direction]
needs: [vertical, horizontal, keys]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [200, 300] }
  - key: ArrowRight
  - { call: v.scrollTo, args: [200, 300] }
  - key: ArrowLeft
---
scrollproof: 1
id: view.page-length
name: A page is no longer than what the other bar leaves of the view
covers: [view.page-length]
needs: [vertical, horizontal, keys]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [400, 200, 1000, 1000] }
  - { call: v.scrollTo, args: [0, 0] }
  - key: PageDown
  - key: PageUp
---
scrollproof: 1
id: view.step-length
name: A notch is no longer than a page
covers: [view.step-length]
needs: [vertical, wheel]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.viewport
  - wheel: 1
---
scrollproof: 1
id: view.even-steps
name: A notch back undoes a notch on
covers: [view.even-steps]
needs: [vertical, wheel]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.scrollTo, args: [0, 600] }
  - move: v.viewport
  - wheel: 1
  - wheel: -1
