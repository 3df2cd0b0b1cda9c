scrollproof: 1
id: awt.scrollbar.set-values
name: setValues moves to a range that does not overlap the old one
covers: [awt.scrollbar.set-values]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [1050, 20, 1000, 2000] }
  - expect: { bar.value: 1050, bar.visibleAmount: 20, bar.minimum: 1000, bar.maximum: 2000 }
  - { call: bar.setValues, args: [-70, 5, -100, -50] }
  - expect: { bar.value: -70, bar.visibleAmount: 5, bar.minimum: -100, bar.maximum: -50 }
---
scrollproof: 1
id: awt.scrollbar.maximum-above-minimum
name: A maximum at or below the minimum becomes one more than it
covers: [awt.scrollbar.maximum-above-minimum]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [0, 1, 50, 50] }
  - expect: { bar.value: 50, bar.visibleAmount: 1, bar.minimum: 50, bar.maximum: 51 }
  - { call: bar.setValues, args: [0, 1, 50, 20] }
  - expect: { bar.value: 50, bar.visibleAmount: 1, bar.minimum: 50, bar.maximum: 51 }
  - { call: bar.setValues, args: [0, 1, 50, 52] }
  - expect: { bar.maximum: 52 }
---
scrollproof: 1
id: awt.scrollbar.span-fits
name: A span that is too wide keeps its minimum
covers: [awt.scrollbar.span-fits]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [0, 1, -1, 2147483647] }
  - expect: { bar.minimum: -1, bar.maximum: 2147483646 }
  - { call: bar.setValues, args: [0, 1, -2147483648, 2147483647] }
  - expect: { bar.value: -2, bar.visibleAmount: 1, bar.minimum: -2147483648, bar.maximum: -1 }
---
scrollproof: 1
id: awt.scrollbar.span-fits.widest
name: The widest span is kept whole
covers: [awt.scrollbar.span-fits]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [0, 1, 0, 2147483647] }
  - expect: { bar.minimum: 0, bar.maximum: 2147483647 }
---
scrollproof: 1
id: awt.scrollbar.visible-positive
name: A visible amount below 1 becomes 1
covers: [awt.scrollbar.visible-positive]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [0, 0, 0, 100] }
  - expect: { bar.visibleAmount: 1 }
  - { call: bar.setValues, args: [0, -2147483648, 0, 100] }
  - expect: { bar.visibleAmount: 1 }
  - { call: bar.setValues, args: [0, 2, 0, 100] }
  - expect: { bar.visibleAmount: 2 }
---
scrollproof: 1
id: awt.scrollbar.visible-within-span
name: A visible amount beyond the span becomes the span
covers: [awt.scrollbar.visible-within-span]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [20, 150, 0, 100] }
  - expect: { bar.value: 0, bar.visibleAmount: 100, bar.minimum: 0, bar.maximum: 100 }
  - { call: bar.setValues, args: [20, 91, 10, 100] }
  - expect: { bar.visibleAmount: 90 }
  - { call: bar.setValues, args: [20, 89, 10, 100] }
  - expect: { bar.value: 11, bar.visibleAmount: 89, bar.minimum: 10, bar.maximum: 100 }
---
scrollproof: 1
id: awt.scrollbar.value-from-minimum
name: A value below the minimum becomes the minimum
covers: [awt.scrollbar.value-from-minimum]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [9, 5, 10, 100] }
  - expect: { bar.value: 10 }
  - { call: bar.setValues, args: [11, 5, 10, 100] }
  - expect: { bar.value: 11 }
  - { call: bar.setValue, args: [-2147483648] }
  - expect: { bar.value: 10 }
---
scrollproof: 1
id: awt.scrollbar.largest-value
name: The value stops at maximum minus visible amount
covers: [awt.scrollbar.largest-value]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValue, args: [239] }
  - expect: { bar.value: 239 }
  - { call: bar.setValue, args: [241] }
  - expect: { bar.value: 240 }
  - { call: bar.setValues, args: [300, 60, 0, 300] }
  - expect: { bar.value: 240 }
  - { call: bar.setValue, args: [2147483647] }
  - expect: { bar.value: 240 }
---
scrollproof: 1
id: awt.scrollbar.repair-order
name: Each repair sees the ones before it
covers: [awt.scrollbar.repair-order]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValues, args: [2147483647, 2147483647, 2147483647, -2147483648] }
  - expect: { bar.value: 2147483646, bar.visibleAmount: 1, bar.minimum: 2147483646, bar.maximum: 2147483647 }
  - { call: bar.setValues, args: [2147483647, 2147483647, -2147483648, 2147483647] }
  - expect: { bar.value: -2147483648, bar.visibleAmount: 2147483647, bar.minimum: -2147483648, bar.maximum: -1 }
---
scrollproof: 1
id: awt.scrollbar.set-minimum
name: The value, the visible amount and the maximum give way to a new minimum
covers: [awt.scrollbar.set-minimum]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setMinimum, args: [-50] }
  - expect: { bar.value: 0, bar.visibleAmount: 60, bar.minimum: -50, bar.maximum: 300 }
  - { call: bar.setMinimum, args: [100] }
  - expect: { bar.value: 100, bar.visibleAmount: 60, bar.minimum: 100, bar.maximum: 300 }
  - { call: bar.setMinimum, args: [280] }
  - expect: { bar.value: 280, bar.visibleAmount: 20, bar.minimum: 280, bar.maximum: 300 }
---
scrollproof: 1
id: awt.scrollbar.set-minimum.then-maximum
name: A minimum above the old maximum is kept
covers: [awt.scrollbar.set-minimum]
steps:
  - { new: awt.scrollbar, as: bar }
  - { call: bar.setMinimum, args: [200] }
  - { call: bar.setMaximum, args: [300] }
  - expect: { bar.minimum: 200, bar.maximum: 300, bar.value: 200 }
---
scrollproof: 1
id: awt.scrollbar.minimum-limit
name: The largest minimum leaves room for the maximum
covers: [awt.scrollbar.minimum-limit]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setMinimum, args: [2147483647] }
  - expect: { bar.value: 2147483646, bar.visibleAmount: 1, bar.minimum: 2147483646, bar.maximum: 2147483647 }
---
scrollproof: 1
id: awt.scrollbar.set-maximum
name: The value, the visible amount and the minimum give way to a new maximum
covers: [awt.scrollbar.set-maximum]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValue, args: [240] }
  - { call: bar.setMaximum, args: [200] }
  - expect: { bar.value: 140, bar.visibleAmount: 60, bar.minimum: 0, bar.maximum: 200 }
  - { call: bar.setMaximum, args: [40] }
  - expect: { bar.value: 0, bar.visibleAmount: 40, bar.minimum: 0, bar.maximum: 40 }
  - { call: bar.setMaximum, args: [0] }
  - expect: { bar.value: -1, bar.visibleAmount: 1, bar.minimum: -1, bar.maximum: 0 }
  - { call: bar.setMaximum, args: [-30] }
  - expect: { bar.value: -31, bar.visibleAmount: 1, bar.minimum: -31, bar.maximum: -30 }
---
scrollproof: 1
id: awt.scrollbar.maximum-limit
name: The smallest maximum leaves room for the minimum
covers: [awt.scrollbar.maximum-limit]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setMaximum, args: [-2147483648] }
  - expect: { bar.value: -2147483648, bar.visibleAmount: 1, bar.minimum: -2147483648, bar.maximum: -2147483647 }
---
scrollproof: 1
id: awt.scrollbar.set-visible
name: The value gives way to a larger visible amount
covers: [awt.scrollbar.set-visible]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValue, args: [240] }
  - { call: bar.setVisibleAmount, args: [100] }
  - expect: { bar.value: 200, bar.visibleAmount: 100, bar.minimum: 0, bar.maximum: 300 }
  - { call: bar.setVisibleAmount, args: [301] }
  - expect: { bar.value: 0, bar.visibleAmount: 300, bar.minimum: 0, bar.maximum: 300 }
  - { call: bar.setVisibleAmount, args: [0] }
  - expect: { bar.value: 0, bar.visibleAmount: 1, bar.minimum: 0, bar.maximum: 300 }
---
scrollproof: 1
id: awt.scrollbar.increments
name: Increments below 1 become 1
covers: [awt.scrollbar.increments]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setUnitIncrement, args: [7] }
  - { call: bar.setBlockIncrement, args: [2147483647] }
  - expect: { bar.unitIncrement: 7, bar.blockIncrement: 2147483647 }
  - { call: bar.setUnitIncrement, args: [0] }
  - { call: bar.setBlockIncrement, args: [-5] }
  - expect: { bar.unitIncrement: 1, bar.blockIncrement: 1 }
---
scrollproof: 1
id: awt.scrollbar.deprecated
name: The JDK 1.0 names read and write the same values
covers: [awt.scrollbar.deprecated]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setLineIncrement, args: [4] }
  - { call: bar.setPageIncrement, args: [40] }
  - expect: { bar.unitIncrement: 4, bar.blockIncrement: 40 }
  - { call: bar.getVisible, returns: 60 }
  - { call: bar.setUnitIncrement, args: [5] }
  - { call: bar.setBlockIncrement, args: [50] }
  - { call: bar.getLineIncrement, returns: 5 }
  - { call: bar.getPageIncrement, returns: 50 }
  - { call: bar.setLineIncrement, args: [0] }
  - { call: bar.setPageIncrement, args: [0] }
  - expect: { bar.lineIncrement: 1, bar.pageIncrement: 1 }
---
scrollproof: 1
id: awt.scrollbar.adjusting-property
name: valueIsAdjusting is kept as set
covers: [awt.scrollbar.adjusting-property]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValueIsAdjusting, args: [true] }
  - { call: bar.setValue, args: [5] }
  - expect: { bar.valueIsAdjusting: true }
  - { call: bar.setValueIsAdjusting, args: [false] }
  - expect: { bar.valueIsAdjusting: false }
---
scrollproof: 1
id: awt.scrollbar.param-string
name: paramString describes the bar
covers: [awt.scrollbar.param-string]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 20, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - expect: { bar.paramString: { contains: [',10,10,300x18', 'val=20,vis=60,min=0,max=300,horz,isAdjusting=false'] } }
  - { call: bar.setOrientation, args: [VERTICAL] }
  - { call: bar.setValueIsAdjusting, args: [true] }
  - { call: bar.setEnabled, args: [false] }
  - { call: bar.setVisible, args: [false] }
  - expect: { bar.paramString: { contains: [',hidden,disabled,val=20', ',vert,isAdjusting=true'] } }
---
scrollproof: 1
id: awt.scrollbar.accessible
name: Assistive technology sees the role and the range
covers: [awt.scrollbar.accessible]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 20, 60, 5, 300] }
  - { call: bar.getAccessibleContext, as: context }
  - { call: bar.getAccessibleContext, returns: { ref: context } }
  - { call: context.getAccessibleValue, as: value }
  - expect:
      {
        context.accessibleRole: SCROLL_BAR,
        value.currentAccessibleValue: 20,
        value.minimumAccessibleValue: 5,
        value.maximumAccessibleValue: 300,
      }
---
scrollproof: 1
id: awt.scrollbar.accessible-set
name: Assistive technology can set the value
covers: [awt.scrollbar.accessible-set]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.accessibleContext.getAccessibleValue, as: value }
  - { call: value.setCurrentAccessibleValue, args: [999], returns: true }
  - expect: { bar.value: 240 }
  - { call: value.setCurrentAccessibleValue, args: [5.7], returns: false }
  - { call: value.setCurrentAccessibleValue, args: [null], returns: false }
  - expect: { bar.value: 240 }
---
scrollproof: 1
id: awt.scrollbar.accessible-states
name: The accessible states follow the bar
covers: [awt.scrollbar.accessible-states]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - expect: { bar.accessibleContext.accessibleStateSet: [ENABLED, HORIZONTAL] }
  - { call: bar.setOrientation, args: [VERTICAL] }
  - { call: bar.setEnabled, args: [false] }
  - { call: bar.setValueIsAdjusting, args: [true] }
  - expect: { bar.accessibleContext.accessibleStateSet: [BUSY, VERTICAL] }
---
scrollproof: 1
id: awt.scrollbar.component
name: Bounds and flags are kept as set
covers: [awt.scrollbar.component]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - expect: { bar.bounds: [10, 10, 300, 18], bar.parent: null }
  - { call: bar.setLocation, args: [5, 7] }
  - { call: bar.setSize, args: [200, 20] }
  - expect: { bar.location: [5, 7], bar.size: [200, 20], bar.width: 200, bar.height: 20 }
  - { call: bar.setPreferredSize, args: [[100, 20]] }
  - { call: bar.setEnabled, args: [false] }
  - { call: bar.setVisible, args: [false] }
  - expect: { bar.preferredSize: [100, 20], bar.enabled: false }
  - { call: bar.isVisible, returns: false }
