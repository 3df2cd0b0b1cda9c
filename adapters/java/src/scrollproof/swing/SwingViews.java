package scrollproof.swing;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.ViewSubject;
import scrollproof.protocol.Subject;

/** The subjects `swing-scrollbar` and `swing-scrollpane`, in the default look and feel. */
public final class SwingViews {
  private static final String OF_BARS =
      "vertical horizontal proportional pointer hold keys changes"
          + " scroll-to-end moving hiding";

  private static final String OF_PANES =
      "clamping wheel auto-hide content presses hover nesting bar-policy replace-content";

  private SwingViews() {}

  public static Subject scrollBar() {
    Desktop desktop = new Desktop(JFrame::new);
    return new ViewSubject(
        "swing-scrollbar",
        List.of(OF_BARS.split(" ")),
        metrics(desktop, JScrollBar::new),
        desktop,
        (parent, at) -> new JScrollBarView(desktop, parent, at));
  }

  public static Subject scrollPane() {
    Desktop desktop = new Desktop(JFrame::new);
    return new ViewSubject(
        "swing-scrollpane",
        List.of((OF_BARS + " " + OF_PANES).split(" ")),
        metrics(desktop, () -> new JScrollPane().getVerticalScrollBar()),
        desktop,
        (parent, at) -> new JScrollPaneView(desktop, parent, at));
  }

  private static Map<String, Object> metrics(Desktop desktop, Supplier<JScrollBar> makeBar) {
    int minThumb = desktop.events().read(() -> SwingBars.smallestThumb(makeBar.get()));
    return Map.of("unit", "pixel", "tolerance", 0, "minThumb", minThumb);
  }
}
