package scrollproof.awt;

import java.awt.AWTEvent;
import java.awt.Canvas;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseEvent;

/** The kind `awt.canvas`. */
final class PlainCanvas extends Canvas {
  private static final long serialVersionUID = 1;

  private Point lastPress;

  PlainCanvas() {
    enableEvents(AWTEvent.MOUSE_EVENT_MASK);
  }

  PlainCanvas(int width, int height) {
    this();
    setPreferredSize(new Dimension(width, height));
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED) {
      lastPress = event.getPoint();
    }
    super.processMouseEvent(event);
  }

  Point getLastPress() {
    return lastPress;
  }
}
