package scrollproof.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.util.List;
import java.util.Map;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.DesktopView;
import scrollproof.desktop.EventThread;
import scrollproof.desktop.Stage;
import scrollproof.view.ViewState;

/** A `JScrollPane` with its default settings, whatever it holds. */
abstract class PaneView implements DesktopView {
  private static final Map<String, Integer> HORIZONTAL_POLICIES =
      Map.of(
          "never", ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER,
          "always", ScrollPaneConstants.HORIZONTAL_SCROLLBAR_ALWAYS,
          "asNeeded", ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);

  private static final Map<String, Integer> VERTICAL_POLICIES =
      Map.of(
          "never", ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER,
          "always", ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS,
          "asNeeded", ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED);

  private final EventThread events;
  private final Stage stage;
  private final JScrollPane pane = new JScrollPane();
  private int changes;

  PaneView(Desktop desktop, Container parent, Point at) {
    events = desktop.events();
    stage = desktop.stage();
    for (JScrollBar bar : List.of(pane.getHorizontalScrollBar(), pane.getVerticalScrollBar())) {
      BarTimer.joinClock(bar, desktop).addAdjustmentListener(event -> changes++);
    }
    pane.setLocation(at);
    parent.add(pane, 0);
  }

  protected final EventThread events() {
    return events;
  }

  protected final Stage stage() {
    return stage;
  }

  protected final void hold(Component content) {
    pane.setViewportView(content);
  }

  /** The fields of the state that depend on what the pane holds. */
  protected abstract Map<String, Object> extras(int changes);

  @Override
  public void setSize(int width, int height) {
    events.run(
        () -> {
          pane.setSize(width, height);
          pane.revalidate();
        });
  }

  /** Through the bars, because `JViewport.setViewPosition` leaves the limits to its caller. */
  @Override
  public void scrollTo(int x, int y) {
    events.run(() -> pane.getHorizontalScrollBar().setValue(x));
    events.run(() -> pane.getVerticalScrollBar().setValue(y));
  }

  @Override
  public void setBarPolicy(String horizontal, String vertical) {
    events.run(
        () -> {
          pane.setHorizontalScrollBarPolicy(HORIZONTAL_POLICIES.get(horizontal));
          pane.setVerticalScrollBarPolicy(VERTICAL_POLICIES.get(vertical));
        });
  }

  @Override
  public void scrollToEnd(boolean isVertical) {
    events.run(
        () ->
            SwingBars.scrollToEnd(
                isVertical ? pane.getVerticalScrollBar() : pane.getHorizontalScrollBar()));
  }

  @Override
  public void translate(int dx, int dy) {
    events.run(() -> stage.translate(pane, dx, dy));
  }

  @Override
  public void setVisible(boolean isVisible) {
    events.run(() -> pane.setVisible(isVisible));
  }

  @Override
  public ViewState state() {
    Point position = pane.getViewport().getViewPosition();
    return new ViewState(
        stage.locate(pane.getViewport()),
        SwingBars.read(position.x, pane.getHorizontalScrollBar(), stage),
        SwingBars.read(position.y, pane.getVerticalScrollBar(), stage),
        extras(changes));
  }
}
