package scrollproof.swing;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import javax.swing.JScrollBar;
import scrollproof.desktop.Stage;
import scrollproof.objects.Reflection;
import scrollproof.view.AxisState;

/** Works a `JScrollBar`, and reads the geometry that its UI delegate paints. */
final class SwingBars {
  private SwingBars() {}

  static int smallestThumb(JScrollBar bar) {
    return ((Dimension) Reflection.call(bar.getUI(), "getMinimumThumbSize")).height;
  }

  /** The action that the End key is bound to. */
  static void scrollToEnd(JScrollBar bar) {
    ActionEvent event = new ActionEvent(bar, ActionEvent.ACTION_PERFORMED, null);
    bar.getActionMap().get("maxScroll").actionPerformed(event);
  }

  static AxisState read(int offset, JScrollBar bar, Stage stage) {
    int maxOffset = bar.getMaximum() - bar.getVisibleAmount();
    if (!bar.isVisible()) {
      return new AxisState(offset, maxOffset, null, null);
    }
    Rectangle track = part(bar, "getTrackBounds", stage);
    Rectangle thumb = part(bar, "getThumbBounds", stage);
    // The delegate hides a thumb by giving it these bounds.
    boolean isHidden = thumb.width == 0 && thumb.height == 0;
    return new AxisState(offset, maxOffset, track, isHidden ? null : thumb);
  }

  private static Rectangle part(JScrollBar bar, String getter, Stage stage) {
    return stage.locate(bar, (Rectangle) Reflection.call(bar.getUI(), getter));
  }
}
