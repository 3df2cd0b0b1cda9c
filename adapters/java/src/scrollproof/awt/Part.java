package scrollproof.awt;

import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.ScrollPane;
import scrollproof.desktop.Stage;

/** The kind `part`. */
record Part(Rectangle area) {
  static Part viewportOf(ScrollPane pane, Stage stage) {
    Insets insets = pane.getInsets();
    Point corner = new Point(insets.left, insets.top);
    return new Part(stage.locate(pane, new Rectangle(corner, pane.getViewportSize())));
  }

  Rectangle getRectangle() {
    return area;
  }

  int getWidth() {
    return area.width;
  }

  int getHeight() {
    return area.height;
  }
}
