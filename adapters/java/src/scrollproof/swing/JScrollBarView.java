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

  /**
   * Given a value that no longer fits, `setValues` keeps it and changes the extent or the maximum.
   * So the range is set first, and `setValue` then limits the value.
   */
  @Override
  protected void setRange(JScrollBar bar, int visible, int maximum) {
    int value = bar.getValue();
    bar.setValues(0, visible, 0, maximum);
    bar.setValue(value);
  }

  @Override
  protected AxisState read(JScrollBar bar, Stage stage) {
    return SwingBars.read(bar.getValue(), bar, stage);
  }
}
