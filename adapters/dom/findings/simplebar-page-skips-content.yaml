scrollproof: 1
id: dom.simplebar-page-skips-content
name: A click on the track of a view 130 high skips nothing
covers: [view.page-length]
description: >-
  SimpleBar 6.3.3 aims a page at the view's length, goes there in steps of 40, and does not shorten the last one. Up
  to 39 pixels of each page are never seen. Confirmed without the adapter, in a bare page: in a view 130 high, one
  click on the track takes scrollTop from 0 to 160.
needs: [vertical, pointer]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 130, 100, 900] }
  - { click: v.vertical.trackAfter, at: [0.5, 0.85] }
