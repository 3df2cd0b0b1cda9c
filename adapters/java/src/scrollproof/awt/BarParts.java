package scrollproof.awt;

import java.awt.Adjustable;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.ScrollPane;
import java.awt.Scrollbar;
import scrollproof.desktop.Stage;
import scrollproof.desktop.X11;
import scrollproof.objects.Reflection;
import scrollproof.protocol.Unsupported;
import scrollproof.view.AxisState;
import scrollproof.view.Shapes;

/** Where the X11 peer has the parts of a bar, in the scenario's coordinates. */
record BarParts(
    Object drawn, Rectangle bounds, boolean isVertical, int arrow, Rectangle thumbArea) {
  static BarParts of(Scrollbar bar, Stage stage) {
    Object drawn = Reflection.get(peerOf(bar), "tsb");
    return read(drawn, stage.locate(bar).getLocation(), bar.getOrientation() == Scrollbar.VERTICAL);
  }

  /** Null if that bar does not show. */
  static BarParts of(ScrollPane pane, boolean isVertical, Stage stage) {
    Object peer = peerOf(pane);
    if (number(peer, isVertical ? "vsbSpace" : "hsbSpace") <= 0) {
      return null;
    }
    Rectangle outer = stage.locate(pane);
    int margin = number(peer, "MARGIN");
    int thickness = number(peer, "SCROLLBAR") - number(peer, "SPACE");
    Point corner =
        isVertical
            ? new Point(outer.x + outer.width - thickness, outer.y + margin)
            : new Point(outer.x + margin, outer.y + outer.height - thickness);
    return read(Reflection.get(peer, isVertical ? "vsb" : "hsb"), corner, isVertical);
  }

  static int smallestThumb() {
    return number(Reflection.type("sun.awt.X11.XScrollbar"), "MIN_THUMB_H");
  }

  private static BarParts read(Object drawn, Point corner, boolean isVertical) {
    Rectangle thumb = (Rectangle) Reflection.call(drawn, "calculateThumbRect");
    thumb.translate(corner.x, corner.y);
    Dimension size = new Dimension(number(drawn, "width"), number(drawn, "height"));
    int arrow = number(drawn, "arrowArea");
    return new BarParts(drawn, new Rectangle(corner, size), isVertical, arrow, thumb);
  }

  private static Object peerOf(Component component) {
    if (!X11.isInUse()) {
      throw new Unsupported("the parts of an AWT bar can be read only on X11");
    }
    Object peer = Reflection.get(component, "peer");
    if (peer == null) {
      throw new Unsupported("an AWT bar that is in no window has no parts");
    }
    return peer;
  }

  private static int number(Object owner, String field) {
    return (Integer) Reflection.get(owner, field);
  }

  AxisState toState(int offset, Adjustable range) {
    int maxOffset = range.getMaximum() - range.getVisibleAmount();
    return new AxisState(offset, maxOffset, getTrack().area(), thumbArea);
  }

  Part getDecrementArrow() {
    return slice(0, arrow);
  }

  Part getIncrementArrow() {
    return slice(length() - arrow, length());
  }

  Part getTrack() {
    return slice(arrow, length() - arrow);
  }

  Part getThumb() {
    return new Part(thumbArea);
  }

  Part getTrackBefore() {
    return slice(arrow, beyondThumb(-1) + 1);
  }

  Part getTrackAfter() {
    return slice(beyondThumb(1), length() - arrow);
  }

  private int length() {
    return isVertical ? bounds.height : bounds.width;
  }

  /** The peer takes a press just beside the thumb as one on it, so its own hit test decides. */
  private int beyondThumb(int direction) {
    Point at = new Point(thumbArea.x - bounds.x, thumbArea.y - bounds.y);
    while ((Boolean) Reflection.call(drawn, "isInThumb", at.x, at.y)) {
      at.translate(isVertical ? 0 : direction, isVertical ? direction : 0);
    }
    return isVertical ? at.y : at.x;
  }

  private Part slice(int from, int to) {
    return new Part(Shapes.slice(bounds, isVertical, from, to));
  }
}
