package scrollproof.awt;

import java.awt.Adjustable;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Container;
import java.awt.Panel;
import java.awt.Point;
import java.awt.ScrollPane;
import scrollproof.desktop.Content;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.DesktopView;
import scrollproof.desktop.EventThread;
import scrollproof.desktop.Stage;
import scrollproof.view.AxisState;
import scrollproof.view.ViewState;

/** A `java.awt.ScrollPane` with bars as needed. */
final class ScrollPaneView implements DesktopView {
  private final EventThread events;
  private final Stage stage;
  private final ScrollPane pane = new ScrollPane();
  private Content content = newContent();
  private int changes;

  ScrollPaneView(Desktop desktop, Container parent, Point at) {
    events = desktop.events();
    stage = desktop.stage();
    pane.setLocation(at);
    pane.add(content.panel());
    pane.getHAdjustable().addAdjustmentListener(event -> changes++);
    pane.getVAdjustable().addAdjustmentListener(event -> changes++);
    parent.add(pane, 0);
    PeerRepeater.joinClock(desktop);
  }

  @Override
  public void setSize(int width, int height) {
    events.run(() -> pane.setSize(width, height));
    events.run(pane::validate);
  }

  @Override
  public void setContentSize(int width, int height) {
    events.run(() -> content.setSize(width, height));
    events.run(pane::validate);
  }

  @Override
  public void scrollTo(int x, int y) {
    events.run(() -> pane.setScrollPosition(x, y));
  }

  @Override
  public void replaceContent(int width, int height) {
    events.run(
        () -> {
          content.requireNoInnerView();
          content = newContent();
          content.setSize(width, height);
          pane.add(content.panel());
        });
    events.run(pane::validate);
  }

  @Override
  public void translate(int dx, int dy) {
    events.run(() -> stage.translate(pane, dx, dy));
  }

  @Override
  public void setVisible(boolean isVisible) {
    events.run(() -> pane.setVisible(isVisible));
    events.run(pane::validate);
  }

  @Override
  public ViewState state() {
    Point position = pane.getScrollPosition();
    return new ViewState(
        Part.viewportOf(pane, stage).getRectangle(),
        read(position.x, pane.getHAdjustable()),
        read(position.y, pane.getVAdjustable()),
        content.report(stage, changes));
  }

  @Override
  public Component keyTaker() {
    return null;
  }

  @Override
  public Content content() {
    return content;
  }

  private static Content newContent() {
    return new Content(new Panel(), Canvas::new);
  }

  private AxisState read(int offset, Adjustable range) {
    BarParts bar = BarParts.of(pane, range.getOrientation() == Adjustable.VERTICAL, stage);
    return bar == null
        ? new AxisState(offset, range.getMaximum() - range.getVisibleAmount(), null, null)
        : bar.toState(offset, range);
  }
}
