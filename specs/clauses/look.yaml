scrollproofClauses: 1
family: Pictures
source: The reference's own choice
clauses:
  scrollbar:
    strength: platform
    rule: A scroll bar is drawn as two arrows, a track and a thumb, with a pressed part marked and an idle bar faint.
  scrollpane:
    strength: platform
    rule: A pane is drawn as a border, its bars, and the part of the child that shows.
  fonts:
    strength: platform
    rule: Text is drawn with the package's own faces, and a character that they lack as an empty box.
  lanterna:
    strength: platform
    rule: A terminal bar is drawn cell by cell, each 8 by 16 pixels.
  scissor:
    strength: platform
    rule: What lies outside a view is cut off, unless the scissor is turned off; other children of the view are not cut.
  view:
    strength: platform
    rule: The neutral view is drawn as chequered content, its bars, and any view inside it.
  element:
    strength: platform
    rule: An element is drawn as its fill, its border and its text, each of which may follow a variable; a frame shows the latest values.
  window:
    strength: platform
    rule: A scroll window's thumb is marked while it is dragged, and faint when all the content shows.
  list:
    strength: platform
    rule: The reference list is drawn as striped rows with their keys, and its header over them.
