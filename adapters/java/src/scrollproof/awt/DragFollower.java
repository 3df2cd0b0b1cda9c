package scrollproof.awt;

import java.awt.Adjustable;
import java.awt.event.MouseEvent;
import java.awt.event.MouseMotionAdapter;

/** The kind `awt.dragFollower`. */
final class DragFollower extends MouseMotionAdapter {
  private final Adjustable horizontal;
  private final Adjustable vertical;

  DragFollower(Adjustable horizontal, Adjustable vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    horizontal.setValue(event.getX());
    vertical.setValue(event.getY());
  }
}
