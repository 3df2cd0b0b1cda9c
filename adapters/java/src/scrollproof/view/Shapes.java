package scrollproof.view;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import scrollproof.protocol.Request;

/** Points and rectangles, in the protocol and along a bar. */
public final class Shapes {
  private Shapes() {}

  public static List<Integer> toJson(Point point) {
    return point == null ? null : List.of(point.x, point.y);
  }

  public static List<Integer> toJson(Rectangle area) {
    return area == null ? null : List.of(area.x, area.y, area.width, area.height);
  }

  public static int item(Object tuple, int index) {
    return Request.toInt(((List<?>) tuple).get(index));
  }

  /** The stretch of a bar between two distances from its start. One that runs back is empty. */
  public static Rectangle slice(Rectangle bar, boolean isVertical, int from, int to) {
    int length = Math.max(0, to - from);
    return isVertical
        ? new Rectangle(bar.x, bar.y + from, bar.width, length)
        : new Rectangle(bar.x + from, bar.y, length, bar.height);
  }

  /** Where a bar stands that is to the right of a viewport, or below it. */
  public static Rectangle beside(Rectangle viewport, boolean isVertical, int thickness) {
    return isVertical
        ? new Rectangle(viewport.x + viewport.width, viewport.y, thickness, viewport.height)
        : new Rectangle(viewport.x, viewport.y + viewport.height, viewport.width, thickness);
  }
}
