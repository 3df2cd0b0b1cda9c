scrollproof: 1
id: view.thumb-in-track
name: The thumb stays in the track near the end of long content
covers: [view.thumb-in-track]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 15000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset, plus: -150 }] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset, plus: -1 }] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.thumb-in-track.rounding
name: The thumb stays in the track where its start and length both round up
covers: [view.thumb-in-track]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 200] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setSize, args: [200, 151] }
  - { call: v.setContentSize, args: [100, 302] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setSize, args: [200, 24] }
  - { call: v.setContentSize, args: [100, 32] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 9] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.thumb-in-track.fits
name: The thumb is no longer than the track when all the content shows
covers: [view.thumb-in-track]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.setContentSize, args: [100, 100] }
---
scrollproof: 1
id: view.thumb-visible
name: The thumb does not vanish on very long content
covers: [view.thumb-visible]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 1000000] }
  - { call: v.scrollTo, args: [0, 500000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.thumb-start
name: The thumb starts at the start, and comes back to it
covers: [view.thumb-start]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 400] }
  - { call: v.scrollTo, args: [0, 0] }
---
scrollproof: 1
id: view.thumb-end
name: A fully scrolled view leaves no track after the thumb
covers: [view.thumb-end]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 300] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.thumb-end.long
name: The smallest thumb reaches the end too
covers: [view.thumb-end]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 15000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.thumb-end.horizontal
name: A view scrolled fully sideways leaves no track after the thumb
covers: [view.thumb-end]
needs: [horizontal]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 900, 50] }
  - { call: v.scrollTo, args: [{ read: v.horizontal.maxOffset }, 0] }
---
scrollproof: 1
id: view.thumb-keeps-length
name: The thumb is as long in the middle and at the end as at the start
covers: [view.thumb-keeps-length]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 470] }
  - { call: v.scrollTo, args: [0, 101] }
  - { call: v.scrollTo, args: [0, 203] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.thumb-direction
name: The thumb goes forward with the offset, and back with it
covers: [view.thumb-direction]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 15000] }
  - { call: v.scrollTo, args: [0, 1] }
  - { call: v.scrollTo, args: [0, 7000] }
  - { call: v.scrollTo, args: [0, 14000] }
  - { call: v.scrollTo, args: [0, 14700] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.scrollTo, args: [0, 3000] }
---
scrollproof: 1
id: view.thumb-proportional
name: Half the content in view gives a thumb of about half the track
covers: [view.thumb-proportional]
needs: [vertical, proportional]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 50] }
  - { call: v.setContentSize, args: [100, { read: v.vertical.viewportLength, times: 2 }] }
  - { call: v.setContentSize, args: [100, 250] }
  - { call: v.setContentSize, args: [100, 900] }
  - { call: v.setSize, args: [200, 120] }
---
scrollproof: 1
id: view.thumb-proportional.horizontal
name: The horizontal thumb is proportional too
covers: [view.thumb-proportional]
needs: [horizontal, proportional]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 400, 50] }
---
scrollproof: 1
id: view.thumb-position
name: The thumb is in the middle when the offset is
covers: [view.thumb-position]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 15000] }
  - { call: v.scrollTo, args: [0, 3700] }
  - { call: v.scrollTo, args: [0, 11000] }
  - { call: v.scrollTo, args: [0, 7425] }
---
scrollproof: 1
id: view.thumb-position.huge
name: The thumb is in the middle of huge content when the offset is
covers: [view.thumb-position]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 2000000000] }
  - { call: v.scrollTo, args: [0, 999999925] }
---
scrollproof: 1
id: view.thumb-end.many
name: The thumb reaches the end of several long ranges
covers: [view.thumb-end]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 100000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 600150] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 777777] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [100, 1234567] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
---
scrollproof: 1
id: view.thumb-position.late
name: The smallest thumb is not at the end before the offset is
covers: [view.thumb-position]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 102, 100, 100000] }
  - { call: v.scrollTo, args: [0, 85000] }
  - { call: v.scrollTo, args: [0, 90510] }
  - { call: v.scrollTo, args: [0, 95500] }
---
scrollproof: 1
id: view.thumb-start.bars-return
name: The thumb is at the start when its bar has gone and come back
covers: [view.thumb-start]
needs: [vertical, clamping]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setContentSize, args: [50, 50] }
  - { call: v.setContentSize, args: [600, 1200] }
  - { call: v.scrollTo, args: [0, 0] }
