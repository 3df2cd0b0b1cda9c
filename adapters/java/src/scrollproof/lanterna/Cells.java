package scrollproof.lanterna;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.graphics.BasicTextImage;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.gui2.DefaultTextGUIGraphics;
import com.googlecode.lanterna.gui2.Direction;
import com.googlecode.lanterna.gui2.ScrollBar;
import com.googlecode.lanterna.gui2.TextGUIGraphics;
import java.lang.reflect.Constructor;
import scrollproof.objects.Reflection;

/** Draws a bar with its own renderer into an image of cells. */
final class Cells {
  /** Only a whole GUI makes these in public, and it would also lay the bar out. */
  private static final Constructor<?> GRAPHICS =
      DefaultTextGUIGraphics.class.getDeclaredConstructors()[0];

  private Cells() {}

  /** The first row of a horizontal bar, or the first column of a vertical one. */
  static String draw(ScrollBar bar) {
    TerminalSize size = bar.getSize();
    TextImage image = new BasicTextImage(size);
    bar.draw((TextGUIGraphics) Reflection.invoke(GRAPHICS, null, null, image.newTextGraphics()));
    if (size.getColumns() == 0 || size.getRows() == 0) {
      return "";
    }
    boolean isVertical = bar.getDirection() == Direction.VERTICAL;
    StringBuilder cells = new StringBuilder();
    for (int at = 0; at < (isVertical ? size.getRows() : size.getColumns()); at++) {
      cells.append(
          image.getCharacterAt(isVertical ? 0 : at, isVertical ? at : 0).getCharacterString());
    }
    return cells.toString();
  }
}
