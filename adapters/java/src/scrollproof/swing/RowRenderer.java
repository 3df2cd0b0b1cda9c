package scrollproof.swing;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;

/** Gives each row of a `JList` its size, and notes where the list paints it. */
final class RowRenderer implements ListCellRenderer<RowRenderer.Row> {
  record Row(int key, int width, int height) {}

  /** The area is in the list's coordinates. */
  record Painted(int key, Rectangle area) {}

  private final List<Painted> painted = new ArrayList<>();
  private Row current;

  private final JComponent stamp =
      new JComponent() {
        @Override
        public Dimension getPreferredSize() {
          return new Dimension(current.width(), current.height());
        }

        @Override
        public void paint(Graphics graphics) {
          painted.add(new Painted(current.key(), getBounds()));
        }
      };

  @Override
  public Component getListCellRendererComponent(
      JList<? extends Row> list, Row row, int index, boolean isSelected, boolean hasFocus) {
    current = row;
    return stamp;
  }

  /** Has the part of the list that shows painted once more, off the screen. */
  List<Painted> paintedRows(JList<Row> list) {
    painted.clear();
    Rectangle visible = list.getVisibleRect();
    if (!visible.isEmpty()) {
      Graphics graphics =
          new BufferedImage(visible.width, visible.height, BufferedImage.TYPE_BYTE_GRAY)
              .createGraphics();
      graphics.translate(-visible.x, -visible.y);
      graphics.setClip(visible);
      list.print(graphics);
      graphics.dispose();
    }
    return List.copyOf(painted);
  }
}
