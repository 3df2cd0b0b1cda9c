scrollproof: 1
id: example.follow-a-drag
name: Two bars follow a drag in the window
covers: [awt.scrollbar.silent-setters]
screen: [300, 200]
steps:
  - { new: awt.canvas, as: window }
  - { call: window.setBounds, args: [0, 0, 300, 200] }
  - { call: window.setBackground, args: ['#ffffff'] }
  - { new: awt.scrollbar, as: down, args: [VERTICAL, 0, 1, 0, 200] }
  - { call: down.setBounds, args: [85, 5, 20, 100] }
  - { new: awt.scrollbar, as: across, args: [HORIZONTAL, 0, 1, 0, 300] }
  - { call: across.setBounds, args: [110, 45, 100, 20] }
  - {
      new: awt.label,
      as: status,
      args: [['Vertical: ', { bind: down.value }, ', Horizontal: ', { bind: across.value }]],
    }
  - { call: status.setBounds, args: [6, 175, 280, 20] }
  - { new: awt.dragFollower, as: follower, args: [{ ref: across }, { ref: down }] }
  - { call: window.addMouseMotionListener, args: [{ ref: follower }] }
  - { new: awt.listener, as: log }
  - { call: down.addAdjustmentListener, args: [{ ref: log }] }
  - { drag: [20, 130], to: [240, 150] }
  - expect: { across.value: 240, down.value: 150, status.text: 'Vertical: 150, Horizontal: 240', log.events: [] }
  - frame: after-the-drag
