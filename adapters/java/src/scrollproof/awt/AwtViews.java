package scrollproof.awt;

import java.awt.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.ViewSubject;
import scrollproof.desktop.X11;
import scrollproof.protocol.Subject;

/** The subjects `awt-scrollbar` and `awt-scrollpane`. */
public final class AwtViews {
  /** X11 gives a window's position and size in 16 bits, and the pane's child is a window. */
  private static final int LARGEST_WINDOW = Short.MAX_VALUE;

  private static final String OF_BARS =
      "vertical horizontal clamping proportional pointer hold changes moving hiding";

  private static final String OF_PANES =
      "wheel auto-hide content presses hover nesting replace-content";

  private AwtViews() {}

  public static Subject scrollbar() {
    Desktop desktop = new Desktop(Frame::new);
    return new ViewSubject(
        "awt-scrollbar",
        "view",
        List.of((OF_BARS + " keys").split(" ")),
        metrics(),
        desktop,
        (parent, at) -> new ScrollbarView(desktop, parent, at));
  }

  public static Subject scrollPane() {
    Desktop desktop = new Desktop(Frame::new);
    Map<String, Object> metrics = metrics();
    metrics.put("maxContent", LARGEST_WINDOW);
    return new ViewSubject(
        "awt-scrollpane",
        "view",
        List.of((OF_BARS + " " + OF_PANES).split(" ")),
        metrics,
        desktop,
        (parent, at) -> new ScrollPaneView(desktop, parent, at));
  }

  private static Map<String, Object> metrics() {
    Map<String, Object> metrics = new HashMap<>(Map.of("unit", "pixel", "tolerance", 1));
    if (X11.isInUse()) {
      metrics.put("minThumb", BarParts.smallestThumb());
    }
    return metrics;
  }
}
