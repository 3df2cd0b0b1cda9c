scrollproofClauses: 1
family: ModularGui GuiScrolling
source: The API page of ModularGui's GuiScrolling
clauses:
  content:
    strength: required
    rule: The content element starts at the view's corner and holds what scrolls.
  auto-size:
    strength: required
    rule: By default the content's size reaches to the far edges of the elements in it.
  sampled:
    strength: original
    rule: The automatic size is measured once a tick, from the content's own edge, also while the view is disabled.
    source: The original, as run
  own-size:
    strength: required
    rule: The content's width and height can be overridden, and rows can then be bound to them.
  bound-to-auto-size:
    strength: required
    rule: Binding an element in the content to the content's automatic size is a cycle.
  position-owned:
    strength: required
    rule: The content's top and left belong to the view; constraining them throws IllegalStateException.
  sizes:
    strength: required
    rule: totalSize is the content's length, and hiddenSize what of it lies outside the view, never less than 0.
  scroll-state:
    strength: required
    rule: scrollState reads and sets each axis's position, which moves the content behind the view.
  fraction:
    strength: original
    rule: The position is a fraction from 0 to 1 of the hidden size, and stays the same fraction when that changes.
    source: The original, as run
  install:
    strength: required
    rule: installContainerElement makes an element the content, and sets its constraints.
  paint-order:
    strength: required
    rule: The view's other children lie over the first content, and under a container that is installed after them.
  culling:
    strength: required
    rule: An element that is wholly outside the view is not drawn.
  outside-content:
    strength: required
    rule: What lies outside the content element's bounds is not visible.
  blocked-hover:
    strength: required
    rule: The part of an element that is outside the view is not hovered.
  blocked-events:
    strength: required
    rule: Events outside the view do not reach the content.
  nested:
    strength: required
    rule: A view inside another is limited by both, and what it hides does not count toward the outer content.
    source: A law of any scroll view
