package scrollproof.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import scrollproof.desktop.Content;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.DesktopView;
import scrollproof.desktop.EventThread;
import scrollproof.desktop.Stage;
import scrollproof.view.ViewState;

/** A `JScrollPane` with bars as needed. */
final class JScrollPaneView implements DesktopView {
  private final EventThread events;
  private final Stage stage;
  private final Content content = new Content(new JPanel(), JPanel::new);
  private final JScrollPane pane = new JScrollPane(content.panel());
  private int changes;

  JScrollPaneView(Desktop desktop, Container parent, Point at) {
    events = desktop.events();
    stage = desktop.stage();
    for (JScrollBar bar : List.of(pane.getHorizontalScrollBar(), pane.getVerticalScrollBar())) {
      BarTimer.joinClock(bar, desktop).addAdjustmentListener(event -> changes++);
    }
    pane.setLocation(at);
    parent.add(pane, 0);
  }

  @Override
  public void setSize(int width, int height) {
    events.run(
        () -> {
          pane.setSize(width, height);
          pane.revalidate();
        });
  }

  @Override
  public void setContentSize(int width, int height) {
    events.run(
        () -> {
          content.setSize(width, height);
          content.panel().revalidate();
        });
  }

  /** Through the bars, because `JViewport.setViewPosition` leaves the limits to its caller. */
  @Override
  public void scrollTo(int x, int y) {
    events.run(() -> pane.getHorizontalScrollBar().setValue(x));
    events.run(() -> pane.getVerticalScrollBar().setValue(y));
  }

  @Override
  public ViewState state() {
    Point position = pane.getViewport().getViewPosition();
    return new ViewState(
        stage.locate(pane.getViewport()),
        SwingBars.read(position.x, pane.getHorizontalScrollBar(), stage),
        SwingBars.read(position.y, pane.getVerticalScrollBar(), stage),
        content.report(stage, changes));
  }

  @Override
  public Component keyTaker() {
    return content.panel();
  }

  @Override
  public Content content() {
    return content;
  }
}
