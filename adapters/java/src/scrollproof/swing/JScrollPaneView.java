package scrollproof.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Map;
import javax.swing.JPanel;
import scrollproof.desktop.Content;
import scrollproof.desktop.Desktop;

/** A `JScrollPane` around a plain panel. */
final class JScrollPaneView extends PaneView {
  private Content content = newContent();

  JScrollPaneView(Desktop desktop, Container parent, Point at) {
    super(desktop, parent, at);
    hold(content.panel());
  }

  @Override
  public void setContentSize(int width, int height) {
    events().run(
        () -> {
          content.setSize(width, height);
          content.panel().revalidate();
        });
  }

  @Override
  public void replaceContent(int width, int height) {
    events().run(
        () -> {
          content.requireNoInnerView();
          content = newContent();
          content.setSize(width, height);
          hold(content.panel());
        });
  }

  @Override
  public void reveal(Rectangle area) {
    events().run(() -> ((JPanel) content.panel()).scrollRectToVisible(area));
  }

  @Override
  protected Map<String, Object> extras(int changes) {
    return content.report(stage(), changes);
  }

  @Override
  public Component keyTaker() {
    return content.panel();
  }

  @Override
  public Content content() {
    return content;
  }

  private static Content newContent() {
    return new Content(new JPanel(), JPanel::new);
  }
}
