scrollproof: 1
id: finding.swing-scrollpane.offset-cut-by-old-size
name: Content that grows taller and loses the other bar moves back
description: >-
  When the horizontal bar goes away, JScrollPane of OpenJDK 17.0.15 enlarges the viewport before the content has its new
  height, and cuts the offset to the old one. Near the end, up to a bar's thickness is lost. Confirmed with a plain Java
  program, without the adapter: in a pane of 200 by 150, content that went from 400 by 133 to 100 by 900 took the offset
  from 1 to 0, and from 400 by 300 it took it from 168 to 153. The new range was 753.
covers: [view.resize-keeps-place]
needs: [vertical, horizontal, auto-hide]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 400, 133] }
  - { call: v.scrollTo, args: [0, 1] }
  - { call: v.setContentSize, args: [100, 900] }
