scrollproof: 1
id: view.wheel-direction
name: The wheel scrolls on and back
covers: [view.wheel-direction]
needs: [vertical, wheel]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 300] }
  - move: v.viewport
  - wheel: 1
  - expect: { v.vertical.offset: { above: 300 } }
  - remember: { on: v.vertical.offset }
  - wheel: -1
  - expect: { v.vertical.offset: { below: { read: on } } }
---
scrollproof: 1
id: view.wheel-direction.long
name: The wheel still scrolls very long content
covers: [view.wheel-direction]
needs: [vertical, wheel]
steps:
  - { new: view, as: v, args: [200, 150, 100, 1000000] }
  - move: v.viewport
  - wheel: 1
  - expect: { v.vertical.offset: { above: 0 } }
---
scrollproof: 1
id: view.wheel-outside
name: A turn beside the view does nothing
covers: [view.wheel-outside]
needs: [vertical, wheel]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { move: v.viewport, at: [1, 0.5], offset: [60, 0] }
  - wheel: 1
  - expect: { v.vertical.offset: 0 }
---
scrollproof: 1
id: view.wheel-fractions
name: Four quarters of a notch scroll as far as one notch
covers: [view.wheel-fractions]
needs: [vertical, wheel, wheel-fractions]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - move: v.viewport
  - wheel: 1
  - remember: { notch: v.vertical.offset }
  - { call: v.scrollTo, args: [0, 0] }
  - wheel: 0.25
  - wheel: 0.25
  - wheel: 0.25
  - wheel: 0.25
  - expect: { v.vertical.offset: { above: 0, near: { read: notch }, within: 2 } }
---
scrollproof: 1
id: view.key-direction
name: No key scrolls the wrong way
covers: [view.key-direction]
needs: [vertical, keys]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 300] }
  - key: ArrowDown
  - key: PageDown
  - key: End
  - expect: { v.vertical.offset: { min: 299 } }
  - { call: v.scrollTo, args: [0, 300] }
  - key: ArrowUp
  - key: PageUp
  - key: Home
  - expect: { v.vertical.offset: { max: 301 } }
---
scrollproof: 1
id: view.key-direction.sideways
name: Left and Right do not scroll the wrong way
covers: [view.key-direction]
needs: [vertical, horizontal, keys]
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [200, 300] }
  - key: ArrowRight
  - expect: { v.offset: [{ min: 199 }, { min: 299 }] }
  - { call: v.scrollTo, args: [200, 300] }
  - key: ArrowLeft
  - expect: { v.offset: [{ max: 201 }, { max: 301 }] }
