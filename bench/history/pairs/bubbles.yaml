package: github.com/charmbracelet/bubbles
field: terminal
read: v0.9.0 to v2.2.2. The module has no changelog, so this is each release's change to the viewport's source
pairs:
  - id: bubbles-last-line-unreachable
    buggy: v0.9.0
    fixed: v0.10.0
    link: https://github.com/charmbracelet/bubbles/compare/v0.9.0...v0.10.0
    symptom: Scrolling stops one line before the end
    subject: bubbles
    clauses: [view.range]
    reproduce: bubbles/main.go
    first: caught
  - id: bubbles-bottom-one-short
    buggy: v0.10.0
    fixed: v0.10.2
    link: https://github.com/charmbracelet/bubbles/pull/99
    symptom: GotoBottom stops one line before the end
    subject: bubbles
    clauses: [view.scroll-to-end]
    reproduce: bubbles/main.go
    first: caught
  - id: bubbles-negative-offset
    buggy: v0.10.0
    fixed: v0.10.2
    link: https://github.com/charmbracelet/bubbles/pull/99
    symptom: Content that fits gets a negative offset
    subject: bubbles
    clauses: [view.offset-in-range, view.range]
    reproduce: bubbles/main.go
    first: caught
  - id: bubbles-percent-ends-early
    buggy: v0.18.0
    fixed: v0.19.0
    link: https://github.com/charmbracelet/bubbles/compare/v0.18.0...v0.19.0
    symptom: ScrollPercent says 100 one line before the end
    subject: bubbles
    clauses: [view.progress]
    reproduce: bubbles/main.go
    first: missed
    why: The state has no place for a share that a view reports. It takes that share, held to the offset as a thumb is.
  - id: bubbles-border-hides-end
    buggy: v0.20.0
    fixed: v0.21.0
    link: https://github.com/charmbracelet/bubbles/pull/706
    symptom: With a border the last two lines cannot be reached
    subject: bubbles
    clauses: [view.range, view.content-reachable]
    reproduce: bubbles/main.go
    first: caught
  - id: bubbles-wrapping-hides-end
    buggy: v0.20.0
    fixed: v0.21.0
    link: https://github.com/charmbracelet/bubbles/pull/530
    symptom: Long lines wrap but count as one each, so the end cannot be reached
    subject: bubbles
    clauses: [view.content-follows, view.content-reachable]
    reproduce: bubbles/main.go
    first: missed
    why: The state tells where the content starts, and not which row is the last one drawn. It takes that row in the state, and a law that it shows at the largest offset.
  - id: bubbles-shrunk-content-stays-scrolled
    buggy: v1.0.1
    fixed: v2.0.0
    link: https://github.com/charmbracelet/bubbles/compare/v1.0.1...v2.0.0
    symptom: When the content shrinks, the view stays scrolled past its end
    subject: bubbles
    clauses: [view.resize-clamps]
    reproduce: bubbles/main.go
    first: caught
  - id: bubbles-negative-x-offset
    buggy: v1.0.1
    fixed: v2.0.0
    link: https://github.com/charmbracelet/bubbles/compare/v1.0.1...v2.0.0
    symptom: Content narrower than the view scrolls to a negative offset
    subject: bubbles
    clauses: [view.offset-in-range, view.range]
    reproduce: bubbles/main.go
    first: caught
  - id: bubbles-tiny-height-panics
    buggy: v1.0.1
    fixed: v2.0.0
    link: https://github.com/charmbracelet/bubbles/issues/879
    symptom: A scrolled view that has no room for a line panics
    subject: bubbles
    clauses: [threw, view.finite]
    reproduce: bubbles/main.go
    first: missed
    why: No scenario made it throw. It takes a scrolled view that shrinks to less than its border, and then gets shorter content.
  - id: bubbles-page-skips-rows
    buggy: v2.2.1
    fixed: v2.2.2
    link: https://github.com/charmbracelet/bubbles/compare/v2.2.1...v2.2.2
    symptom: With a border, Page Down skips two lines
    subject: bubbles
    clauses: [view.page-length]
    reproduce: bubbles/main.go
    first: caught
  - id: bubbles-percent-ignores-border
    buggy: v2.2.1
    fixed: v2.2.2
    link: https://github.com/charmbracelet/bubbles/compare/v2.2.1...v2.2.2
    symptom: With a border, ScrollPercent says 100 two lines before the end
    subject: bubbles
    clauses: [view.progress]
    reproduce: bubbles/main.go
    first: missed
    why: The state has no place for a share that a view reports. It takes that share, held to the offset as a thumb is.
left:
  - link: https://github.com/charmbracelet/bubbles/compare/v0.13.0...v0.14.0
    why: a panic of the high-performance renderer, which needs a real terminal
  - link: https://github.com/charmbracelet/bubbles/compare/v0.14.0...v0.15.0
    why: the lines given to the high-performance renderer, which needs a real terminal
