scrollproof: 1
id: dom.perfect-scrollbar-phantom-bar
name: Content as high as a view of 99.6 gets no bar
covers: [view.no-phantom-bar]
description: >-
  perfect-scrollbar 1.5.6 rounds the view's height down, to 99, and compares it with scrollHeight, which the browser
  rounds to the nearest, 100. It shows a bar with nothing to scroll to. Confirmed without the adapter, in a bare page:
  scrollHeight equals clientHeight, the element has the class ps--active-y, and a screenshot shows the bar.
needs: [vertical, auto-hide, fractional-sizes]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 99.6, 50, 99.6] }
