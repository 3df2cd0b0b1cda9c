package scrollproof.awt;

import java.awt.Container;
import java.awt.Point;
import java.awt.Scrollbar;
import scrollproof.desktop.BareBarsView;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.Stage;
import scrollproof.view.AxisState;

/** Two `java.awt.Scrollbar`s. */
final class ScrollbarView extends BareBarsView<Scrollbar> {
  ScrollbarView(Desktop desktop, Container parent, Point at) {
    super(
        desktop,
        parent,
        at,
        new Scrollbar(Scrollbar.HORIZONTAL),
        new Scrollbar(Scrollbar.VERTICAL));
    PeerRepeater.joinClock(desktop);
  }

  @Override
  protected void setRange(Scrollbar bar, int visible, int maximum) {
    bar.setValues(bar.getValue(), visible, 0, maximum);
  }

  @Override
  protected AxisState read(Scrollbar bar, Stage stage) {
    return BarParts.of(bar, stage).toState(bar.getValue(), bar);
  }
}
