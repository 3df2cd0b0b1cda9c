scrollproof: 1
id: awt.scrollpane.defaults
name: A pane made with no arguments has the defaults
covers: [awt.scrollpane.defaults]
steps:
  - { new: awt.scrollpane, as: pane }
  - call: pane.addNotify
  - expect:
      {
        pane.size: [100, 100],
        pane.scrollbarDisplayPolicy: SCROLLBARS_AS_NEEDED,
        pane.wheelScrollingEnabled: true,
        pane.componentCount: 0,
      }
---
scrollproof: 1
id: awt.scrollpane.policy
name: The policy is kept, and an illegal one refused
covers: [awt.scrollpane.policy]
steps:
  - { new: awt.scrollpane, as: always, args: [SCROLLBARS_ALWAYS] }
  - { new: awt.scrollpane, as: never, args: [SCROLLBARS_NEVER] }
  - expect: { always.scrollbarDisplayPolicy: SCROLLBARS_ALWAYS, never.scrollbarDisplayPolicy: SCROLLBARS_NEVER }
  - { new: awt.scrollpane, args: [3], throws: IllegalArgumentException }
  - { new: awt.scrollpane, args: [-1], throws: IllegalArgumentException }
---
scrollproof: 1
id: awt.scrollpane.as-needed
name: A bar comes with the first pixel that does not fit
covers: [awt.scrollpane.as-needed]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [198, 198] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 1, 1], pane.verticalBar: null, pane.horizontalBar: null }
  - { call: child.setPreferredSize, args: [[100, 199]] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 1, 18] }
  - { call: child.setPreferredSize, args: [[199, 100]] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 18, 1] }
  - { call: child.setPreferredSize, args: [[198, 198]] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 1, 1] }
---
scrollproof: 1
id: awt.scrollpane.forced-bar
name: A bar that hides the child's last pixel brings the other bar
covers: [awt.scrollpane.forced-bar]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [199, 181] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 18, 1] }
  - { call: child.setPreferredSize, args: [[199, 182]] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 18, 18] }
  - { call: child.setPreferredSize, args: [[181, 199]] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 1, 18] }
  - { call: child.setPreferredSize, args: [[182, 199]] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 18, 18] }
---
scrollproof: 1
id: awt.scrollpane.always
name: Both bars show around a small child
covers: [awt.scrollpane.always]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_ALWAYS] }
  - { new: awt.canvas, as: child, args: [20, 20] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.insets: [1, 1, 18, 18], pane.viewportSize: [181, 181] }
---
scrollproof: 1
id: awt.scrollpane.never
name: A pane without bars scrolls by program
covers: [awt.scrollpane.never]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_NEVER] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [40, 900] }
  - expect: { pane.insets: [1, 1, 1, 1], pane.scrollPosition: [40, 302] }
---
scrollproof: 1
id: awt.scrollpane.viewport
name: The viewport follows the pane's size
covers: [awt.scrollpane.viewport]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.viewportSize: [181, 181] }
  - { call: pane.setSize, args: [140, 100] }
  - call: pane.doLayout
  - expect: { pane.viewportSize: [121, 81], pane.insets: [1, 1, 18, 18], pane.viewport.rectangle: [11, 11, 121, 81] }
---
scrollproof: 1
id: awt.scrollpane.bar-sizes
name: A bar that does not show still has its size
covers: [awt.scrollpane.bar-sizes]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [20, 20] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.hScrollbarHeight: 17, pane.vScrollbarWidth: 17 }
---
scrollproof: 1
id: awt.scrollpane.never-sizes
name: A pane without bars has no bar size
covers: [awt.scrollpane.never-sizes]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_NEVER] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.hScrollbarHeight: 0, pane.vScrollbarWidth: 0 }
---
scrollproof: 1
id: awt.scrollpane.metrics
name: Another platform's metrics give another viewport
covers: [awt.scrollpane.metrics]
metrics: { border: 2, barThickness: 15, wheelUnits: 5 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.insets: [2, 2, 17, 17], pane.viewportSize: [181, 181], pane.vScrollbarWidth: 15 }
  - move: pane.viewport
  - wheel: 1
  - expect: { pane.scrollPosition: [0, 5] }
---
scrollproof: 1
id: awt.scrollpane.one-child
name: A second child replaces the first
covers: [awt.scrollpane.one-child]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { child.parent: { ref: pane } }
  - { new: awt.canvas, as: second, args: [300, 400] }
  - { call: pane.add, args: [{ ref: second }], returns: { ref: second } }
  - call: pane.doLayout
  - expect: { pane.components: [{ ref: second }], child.parent: null, second.size: [300, 400] }
  - { call: pane.remove, args: [{ ref: child }] }
  - expect: { pane.componentCount: 1 }
  - { call: pane.remove, args: [{ ref: second }] }
  - expect: { pane.componentCount: 0, pane.components: [] }
---
scrollproof: 1
id: awt.scrollpane.bad-child
name: A child that cannot be is refused
covers: [awt.scrollpane.bad-child]
steps:
  - { new: awt.scrollpane, as: pane }
  - { call: pane.add, args: [{ ref: pane }], throws: IllegalArgumentException }
  - { call: pane.add, args: [null], throws: NullPointerException }
  - { new: awt.scrollpane, as: inner }
  - { call: pane.add, args: [{ ref: inner }] }
  - { call: inner.add, args: [{ ref: pane }], throws: IllegalArgumentException }
---
scrollproof: 1
id: awt.scrollpane.layout
name: Layout gives a large child its preferred size
covers: [awt.scrollpane.layout]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { child.size: [500, 500] }
  - { call: child.setPreferredSize, args: [[400, 600]] }
  - call: pane.layout
  - expect: { child.size: [400, 600] }
---
scrollproof: 1
id: awt.scrollpane.layout.no-child
name: Layout with no child does nothing
covers: [awt.scrollpane.layout]
steps:
  - { new: awt.scrollpane, as: pane }
  - call: pane.doLayout
  - expect: { pane.componentCount: 0 }
---
scrollproof: 1
id: awt.scrollpane.stretch
name: A small child fills the viewport
covers: [awt.scrollpane.stretch]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [50, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { child.size: [181, 500] }
  - { call: child.setPreferredSize, args: [[50, 50]] }
  - call: pane.doLayout
  - expect: { child.size: [198, 198] }
---
scrollproof: 1
id: awt.scrollpane.no-layout-manager
name: The layout manager cannot be set
covers: [awt.scrollpane.no-layout-manager]
steps:
  - { new: awt.scrollpane, as: pane }
  - { call: pane.setLayout, args: [null], throws: AWTError }
---
scrollproof: 1
id: awt.scrollpane.param-string
name: paramString describes the pane
covers: [awt.scrollpane.param-string]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [30, 40] }
  - expect:
      {
        pane.paramString:
          {
            contains:
              ['ScrollPosition=(30,40),Insets=(1,1,18,18),ScrollbarDisplayPolicy=as-needed,wheelScrollingEnabled=true'],
          },
      }
  - expect: { pane.vAdjustable.paramString: 'vertical,[0..500],val=40,vis=181,unit=1,block=162,isAdjusting=false' }
  - { new: awt.scrollpane, as: never, args: [SCROLLBARS_NEVER] }
  - { new: awt.scrollpane, as: always, args: [SCROLLBARS_ALWAYS] }
  - expect:
      {
        never.paramString: { contains: ['ScrollPosition=(0,0)', 'Policy=never'] },
        always.paramString: { contains: ['Policy=always'] },
      }
  - expect: { pane.hAdjustable.paramString: { contains: ['horizontal,'] } }
---
scrollproof: 1
id: awt.scrollpane.accessible
name: Assistive technology sees a scroll pane
covers: [awt.scrollpane.accessible]
steps:
  - { new: awt.scrollpane, as: pane }
  - { call: pane.getAccessibleContext, as: context }
  - { call: pane.getAccessibleContext, returns: { ref: context } }
  - expect:
      { context.accessibleRole: SCROLL_PANE, context.accessibleValue: null, context.accessibleStateSet: [ENABLED] }
  - { call: pane.setEnabled, args: [false] }
  - expect: { context.accessibleStateSet: [] }
---
scrollproof: 1
id: awt.scrollpane.never-moves-child
name: The child of a pane without bars moves both ways
covers: [awt.scrollpane.never-moves-child]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_NEVER] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [40, 60] }
  - expect: { child.location: [-40, -60] }
