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

/** The subjects of Swing that scroll, in the default look and feel. */
public final class SwingViews {
  private static final String OF_BARS =
      "vertical horizontal proportional pointer hold keys changes"
          + " scroll-to-end moving hiding";

  private static final String OF_PANES =
      "clamping wheel auto-hide content presses hover nesting bar-policy replace-content reveal";

  /** No `keys`: they move the selection, and the view only follows that. */
  private static final String OF_LISTS =
      "vertical horizontal clamping proportional pointer hold wheel auto-hide changes"
          + " scroll-to-end hiding virtual reveal";

  private SwingViews() {}

  public static Subject scrollBar() {
    Desktop desktop = new Desktop(JFrame::new);
    return new ViewSubject(
        "swing-scrollbar",
        "view",
        List.of(OF_BARS.split(" ")),
        metrics(desktop, JScrollBar::new),
        desktop,
        (parent, at) -> new JScrollBarView(desktop, parent, at));
  }

  public static Subject scrollPane() {
    Desktop desktop = new Desktop(JFrame::new);
    return new ViewSubject(
        "swing-scrollpane",
        "view",
        List.of((OF_BARS + " " + OF_PANES).split(" ")),
        metrics(desktop, () -> new JScrollPane().getVerticalScrollBar()),
        desktop,
        (parent, at) -> new JScrollPaneView(desktop, parent, at));
  }

  public static Subject list() {
    Desktop desktop = new Desktop(JFrame::new);
    return new ViewSubject(
        "swing-list",
        "list",
        List.of(OF_LISTS.split(" ")),
        metrics(desktop, () -> new JScrollPane().getVerticalScrollBar()),
        desktop,
        (parent, at) -> new JListView(desktop, parent, at));
  }

  private static Map<String, Object> metrics(Desktop desktop, Supplier<JScrollBar> makeBar) {
    int minThumb = desktop.events().read(() -> SwingBars.smallestThumb(makeBar.get()));
    return Map.of("unit", "pixel", "tolerance", 0, "minThumb", minThumb);
  }
}
