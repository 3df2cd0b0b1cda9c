package: '@mantine/core'
field: web
read: "the scroll area's source, 8.0.0 to 8.3.18"
pairs: []
left:
  - link: https://www.npmjs.com/package/@mantine/core/v/8.1.3
    why: changes only when an event is sent
  - link: https://www.npmjs.com/package/@mantine/core/v/8.2.8
    why: the overflow of an area that sizes itself, by this release; not tried
  - link: https://www.npmjs.com/package/@mantine/core/v/8.3.18
    why: the axis on which overscroll is held back, by this release; not tried
  - link: https://www.npmjs.com/package/@mantine/core/v/8.3.18
    why: the overscroll of an area that sizes itself, by this release; not tried
  - link: https://www.npmjs.com/package/@mantine/core/v/8.3.18
    why: the wheel with shift at a vertical end, by this release; not tried
