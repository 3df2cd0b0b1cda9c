package: fyne.io/fyne/v2
field: desktop
read: v2.0.1 to v2.7.1
pairs:
  - id: fyne-bars-vanish-with-new-content
    buggy: v2.0.3
    fixed: v2.0.4
    link: https://github.com/fyne-io/fyne/issues/2268
    symptom: The bars vanish for good once the content is replaced
    subject: fyne
    clauses: [view.bar-when-needed]
    reproduce: fyne/main.go
    first: caught
  - id: fyne-bottom-is-stale
    buggy: v2.0.3
    fixed: v2.0.4
    link: https://github.com/fyne-io/fyne/blob/v2.0.4/CHANGELOG.md
    symptom: ScrollToBottom stops at the old end just after the content has grown
    subject: fyne
    clauses: [view.scroll-to-end]
    reproduce: fyne/main.go
    first: missed
    why: The view is laid out between two calls, and the bug needs both in one frame. It takes two calls in one frame, held to the same calls a frame apart.
  - id: fyne-event-without-change
    buggy: v2.1.4
    fixed: v2.2.0
    link: https://github.com/fyne-io/fyne/issues/1868
    symptom: OnScrolled is called although the offset has not changed
    subject: fyne
    clauses: [view.change-events]
    says: changed nothing
    reproduce: fyne/main.go
    first: missed
    why: Events without a change are a policy, so `diff` shows it only as a changed habit. It takes a law that a wheel or key that changes nothing tells no listener.
left:
  - { link: 'https://github.com/fyne-io/fyne/issues/2646', why: the same cause as 1868 }
  - { link: 'https://github.com/fyne-io/fyne/issues/1939', why: 'in Entry, not in the container' }
  - { link: 'https://github.com/fyne-io/fyne/issues/2199', why: 'in the desktop driver, which needs OpenGL' }
  - { link: 'https://github.com/fyne-io/fyne/issues/3492', why: 'in the desktop driver, which needs OpenGL' }
  - { link: 'https://github.com/fyne-io/fyne/issues/5067', why: 'in the desktop driver, and needs macOS' }
  - link: https://github.com/fyne-io/fyne/blob/v2.7.1/CHANGELOG.md
    why: its other fixes that name scrolling are in List, Table, Tree, TextGrid, RichText, Entry, DocTabs or the mobile driver
