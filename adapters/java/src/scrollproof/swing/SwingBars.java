package scrollproof.swing;

import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.JScrollBar;
import scrollproof.desktop.Stage;
import scrollproof.objects.Reflection;
import scrollproof.view.AxisState;

/** Reads a `JScrollBar`, and the geometry that its UI delegate paints. */
final class SwingBars {
  private SwingBars() {}

  static int smallestThumb() {
    return ((Dimension) Reflection.call(new JScrollBar().getUI(), "getMinimumThumbSize")).height;
  }

  static AxisState read(int offset, JScrollBar bar, Stage stage) {
    int maxOffset = bar.getMaximum() - bar.getVisibleAmount();
    if (!bar.isVisible()) {
      return new AxisState(offset, maxOffset, null, null);
    }
    Rectangle track = stage.locate(bar, (Rectangle) Reflection.call(bar.getUI(), "getTrackBounds"));
    Rectangle thumb = stage.locate(bar, (Rectangle) Reflection.call(bar.getUI(), "getThumbBounds"));
    // A rectangle of negative size is painted as an empty one.
    track.setSize(Math.max(0, track.width), Math.max(0, track.height));
    return new AxisState(offset, maxOffset, track, thumb.isEmpty() ? null : thumb);
  }
}
