scrollproofClauses: 1
family: The reference's own choices
source: The reference's own choice
clauses:
  messages:
    strength: platform
    rule: An error's message says what was refused; that of a cycle names its members.
  bar-metrics:
    strength: platform
    rule: A bar prefers 50 by 17, its arrows are square, and its thumb is 12 at least but always has a pixel to move in.
  repeat:
    strength: platform
    rule: A held button repeats once a frame from the tenth, while the bar is enabled; paging follows the pointer.
  drag:
    strength: platform
    rule: A drag counts from the last change that a program made, and a thumb that touches an end is at that end.
  events:
    strength: platform
    rule: An event names its source, only a drag's is adjusting, and a drag that changed nothing ends without one.
  names:
    strength: platform
    rule: A component's name is empty until it is set, and starts its paramString.
  keys:
    strength: platform
    rule: Until something takes the focus, keys go to the first widget that takes them.
  stacking:
    strength: platform
    rule: Later widgets lie in front of earlier ones and of all elements; a terminal bar and a serial module hide nothing.
  pane-input:
    strength: platform
    rule: A pane passes presses and drags in its viewport to its child, and leaves alone what it cannot use.
  bubbling:
    strength: platform
    rule: An event that an opaque element leaves goes to those of its ancestors that are under the pointer; one that nothing takes goes to all that are hovered.
  view-input:
    strength: platform
    rule: The reference's view steps 10 for an arrow or arrow key, nine tenths of the viewport for a page, and 30 for a notch.
  view-reflow:
    strength: platform
    rule: The reference's view decides on a bar for reflowing content at full width.
