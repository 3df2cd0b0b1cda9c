scrollproof: 1
id: look.list
name: Rows of uneven heights, under a header that is pushed out
covers: [look.list]
needs: [frames, pinned, reveal, reveal-aligned]
screen: [220, 190]
since: 2
steps:
  - { new: list, as: v, args: [180, 150, 1000000, [22, 34, 22, 48], { estimate: 20, headerEvery: 8 }] }
  - frame: start
  - { call: v.revealRow, args: [500003, start] }
  - frame: header-sticks
  - { call: v.revealRow, args: [500007, start] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.offset, plus: 58 }] }
  - frame: header-is-pushed
---
scrollproof: 1
id: look.list-follows
name: A chat stays at its end as rows come
covers: [look.list]
needs: [frames, following]
screen: [220, 190]
since: 2
steps:
  - { new: list, as: v, args: [180, 150, 40, [24, 40], { estimate: 20, follows: true }] }
  - { call: v.insertRows, args: [40, 2, [56, 24]] }
  - frame: end
