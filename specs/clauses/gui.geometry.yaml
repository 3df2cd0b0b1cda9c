scrollproofClauses: 1
family: ModularGui geometry
source: The API page of ModularGui's ConstrainedGeometry
clauses:
  root:
    strength: required
    rule: The root fills the screen.
    source: The scenario format
  two-of-three:
    strength: required
    rule: Any two of an axis's edges and size give the third.
  under-constrained:
    strength: required
    rule: With only a size, an axis starts at 0.
  one-edge:
    strength: original
    rule: With no constraint an axis is all 0, and with one edge both edges are there.
    source: The original, as run
  over-constrained:
    strength: required
    rule: With all three constraints, the size is ignored.
  remove:
    strength: required
    rule: A constraint can be replaced, or removed with null; clearConstraints removes them all.
  set-size:
    strength: required
    rule: setWidth, setHeight and setSize fix the size, and return the element.
  set-x:
    strength: required
    rule: setXPos puts the left edge at a screen position, from where it moves with the parent.
  set-y:
    strength: required
    rule: setYPos puts the top edge at a screen position, from where it moves with the parent; setPos sets both.
    difference:
      documented: setYPos and setPos set the top edge.
      original: 'They set the left edge: setPos(10, 20) gives x 20, y 0.'
      follows: the documentation
  centre:
    strength: required
    rule: xCenter and yCenter are half way across the element.
  references:
    strength: required
    rule: A reference to a parameter, of the element or of its parent, always gives the current value.
  bound:
    strength: required
    rule: The position and the rectangle of an element stay bound to it.
  strict:
    strength: required
    rule: In strict mode a third constraint on an axis throws at once, and reading an axis with fewer than two throws.
    difference:
      documented: A third constraint throws at once; too few throw on reading; children inherit the mode.
      original: The first constraint throws; reading never does; children do not inherit.
      follows: the documentation, with IllegalStateException
  strict-children:
    strength: required
    rule: Strict mode applies to all of an element's descendants.
  cycle:
    strength: required
    rule: Constraints that depend on themselves throw IllegalStateException when they are read.
    difference:
      documented: A stack overflow.
      original: Not run.
      follows: an IllegalStateException that names the cycle
  pixels:
    strength: required
    rule: A box is drawn with each edge rounded on the screen, so that neighbours touch and a size survives crossing 0.
    source: A law of layout
  place-inside:
    strength: required
    rule: placeInside joins edges to the same edges of a reference, or centres the element along one.
  place-outside:
    strength: required
    rule: placeOutside joins edges to the opposite edges of a reference, or centres the element along one.
  place-offset:
    strength: required
    rule: The offsets are added to the final position, and a placed element follows its reference and its own size.
  enclosing:
    strength: required
    rule: The enclosing rectangle holds an element and all its descendants; addBoundsToRect grows a rectangle to hold them.
  child-bounds:
    strength: required
    rule: The child bounds hold every enabled descendant; with none, they are the element's position with no size.
    difference:
      documented: getChildBounds encloses all enabled children.
      original: It leaves out the first child's descendants, though not the other children's.
      follows: every enabled descendant
  children:
    strength: original
    rule: A new child goes in front of the others; a child can be removed, or moved to another parent, but not into itself.
    source: The original, as run
  reorder:
    strength: original
    rule: A child can be brought to the front, sent to the back, or moved to an index.
    source: The original, as run
  hover:
    strength: original
    rule: The pointer is over an element from its near edges up to, but not including, its far edges.
    source: The original, as run
  opaque:
    strength: original
    rule: Later children are asked first, and an opaque element hides the pointer from all behind it.
    source: The original, as run
  disabled:
    strength: original
    rule: A disabled or removed element, and all inside it, is neither hovered nor drawn, and hides nothing.
    source: The original, as run
  press:
    strength: original
    rule: A press goes to the frontmost element under the pointer that takes it.
    source: The original, as run
  long-chain:
    strength: required
    rule: A chain of elements, each placed by the last, resolves whatever its length.
    source: A law of layout
