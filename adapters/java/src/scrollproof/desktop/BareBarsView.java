package scrollproof.desktop;

import java.awt.Adjustable;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import scrollproof.view.AxisState;
import scrollproof.view.Shapes;
import scrollproof.view.ViewState;

/** Two bars beside a viewport that is only a rectangle. */
public abstract class BareBarsView<B extends Component & Adjustable> implements DesktopView {
  private final Desktop desktop;
  private final B horizontal;
  private final B vertical;
  private final Rectangle viewport;
  private final Dimension contentSize = new Dimension();
  private int changes;

  protected BareBarsView(Desktop desktop, Container parent, Point at, B horizontal, B vertical) {
    this.desktop = desktop;
    this.horizontal = horizontal;
    this.vertical = vertical;
    viewport = new Rectangle(at);
    for (B bar : bars()) {
      bar.addAdjustmentListener(event -> changes++);
      parent.add(bar, 0);
    }
  }

  /** Sets the visible amount and the maximum, and leaves the value to the library. */
  protected abstract void setRange(B bar, int visible, int maximum);

  protected abstract AxisState read(B bar, Stage stage);

  @Override
  public final void setSize(int width, int height) {
    viewport.setSize(width, height);
    desktop.events().run(this::update);
  }

  @Override
  public final void setContentSize(int width, int height) {
    contentSize.setSize(width, height);
    desktop.events().run(this::update);
  }

  @Override
  public final void scrollTo(int x, int y) {
    desktop.events().run(() -> horizontal.setValue(x));
    desktop.events().run(() -> vertical.setValue(y));
  }

  @Override
  public final void translate(int dx, int dy) {
    desktop.events().run(() -> bars().forEach(bar -> desktop.stage().translate(bar, dx, dy)));
    viewport.translate(dx, dy);
  }

  @Override
  public final void setVisible(boolean isVisible) {
    desktop.events().run(() -> bars().forEach(bar -> bar.setVisible(isVisible)));
  }

  @Override
  public final ViewState state() {
    Stage stage = desktop.stage();
    return new ViewState(
        viewport, read(horizontal, stage), read(vertical, stage), Map.of("changes", changes));
  }

  @Override
  public final Component keyTaker() {
    return vertical;
  }

  @Override
  public final Content content() {
    return null;
  }

  protected final B bar(boolean isVertical) {
    return isVertical ? vertical : horizontal;
  }

  protected final EventThread events() {
    return desktop.events();
  }

  private List<B> bars() {
    return List.of(horizontal, vertical);
  }

  private void update() {
    horizontal.setBounds(Shapes.beside(viewport, false, horizontal.getPreferredSize().height));
    vertical.setBounds(Shapes.beside(viewport, true, vertical.getPreferredSize().width));
    update(horizontal, viewport.width, contentSize.width);
    update(vertical, viewport.height, contentSize.height);
  }

  private void update(B bar, int visible, int maximum) {
    setRange(bar, visible, maximum);
    bar.setBlockIncrement(visible);
    bar.validate();
  }
}
