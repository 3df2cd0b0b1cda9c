package scrollproof.swing;

import java.awt.Adjustable;
import java.awt.Container;
import java.awt.Point;
import javax.swing.JScrollBar;
import scrollproof.desktop.BareBarsView;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.Stage;
import scrollproof.view.AxisState;

/** Two `JScrollBar`s. */
final class JScrollBarView extends BareBarsView<JScrollBar> {
  JScrollBarView(Desktop desktop, Container parent, Point at) {
    super(
        desktop,
        parent,
        at,
        BarTimer.joinClock(new JScrollBar(Adjustable.HORIZONTAL), desktop),
        BarTimer.joinClock(new JScrollBar(Adjustable.VERTICAL), desktop));
  }

  @Override
  public void scrollToEnd(boolean isVertical) {
    events().run(() -> SwingBars.scrollToEnd(bar(isVertical)));
  }

  /** Not `setValues`, which takes the value from its caller. */
  @Override
  protected void setRange(JScrollBar bar, int visible, int maximum) {
    bar.setMaximum(maximum);
    bar.setVisibleAmount(visible);
  }

  @Override
  protected AxisState read(JScrollBar bar, Stage stage) {
    return SwingBars.read(bar.getValue(), bar, stage);
  }
}
