package scrollproof.lanterna;

import com.googlecode.lanterna.Symbols;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.gui2.Direction;
import com.googlecode.lanterna.gui2.ScrollBar;
import java.awt.Rectangle;
import java.util.Map;
import scrollproof.view.AxisState;
import scrollproof.view.Shapes;
import scrollproof.view.View;
import scrollproof.view.ViewState;

/** Two Lanterna bars beside a viewport. As in a running GUI, every change is drawn. */
final class TerminalView implements View {
  private final ScrollBar horizontal = new ScrollBar(Direction.HORIZONTAL);
  private final ScrollBar vertical = new ScrollBar(Direction.VERTICAL);
  private final Rectangle viewport = new Rectangle(2, 2, 0, 0);
  private String across = "";
  private String down = "";

  @Override
  public void setSize(int width, int height) {
    viewport.setSize(width, height);
    horizontal.setViewSize(width).setSize(new TerminalSize(width, 1));
    vertical.setViewSize(height).setSize(new TerminalSize(1, height));
    draw();
  }

  @Override
  public void setContentSize(int width, int height) {
    horizontal.setScrollMaximum(width);
    vertical.setScrollMaximum(height);
    draw();
  }

  @Override
  public void scrollTo(int x, int y) {
    horizontal.setScrollPosition(x);
    vertical.setScrollPosition(y);
    draw();
  }

  @Override
  public ViewState state() {
    return new ViewState(viewport, read(horizontal, across), read(vertical, down), Map.of());
  }

  private void draw() {
    across = Cells.draw(horizontal);
    down = Cells.draw(vertical);
  }

  private AxisState read(ScrollBar bar, String cells) {
    int maxOffset = Math.max(0, bar.getScrollMaximum() - bar.getViewSize());
    if (cells.isEmpty()) {
      return new AxisState(bar.getScrollPosition(), maxOffset, null, null);
    }
    boolean isVertical = bar == vertical;
    Rectangle bounds = Shapes.beside(viewport, isVertical, 1);
    // A bar of one cell has no arrows.
    int arrow = cells.length() == 1 ? 0 : 1;
    int first = cells.indexOf(Symbols.BLOCK_SOLID);
    int end = cells.lastIndexOf(Symbols.BLOCK_SOLID) + 1;
    return new AxisState(
        bar.getScrollPosition(),
        maxOffset,
        Shapes.slice(bounds, isVertical, arrow, cells.length() - arrow),
        first < 0 ? null : Shapes.slice(bounds, isVertical, first, end));
  }
}
