package scrollproof.desktop;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import scrollproof.protocol.Unsupported;
import scrollproof.view.Shapes;

/** What a pane scrolls: a panel of rows, which note the presses and crossings sent to them. */
public final class Content {
  private static final int MOST_ROWS = 100;
  private static final int ROW_HEIGHT = 20;

  private final Container panel;
  private final Supplier<Component> makeRow;
  private final MouseListener watcher = new Watcher();
  private final List<Component> rows = new ArrayList<>();
  private final Set<Component> hovered = new LinkedHashSet<>();
  private volatile Point pressedAt;

  public Content(Container panel, Supplier<Component> makeRow) {
    this.panel = panel;
    this.makeRow = makeRow;
    panel.setLayout(null);
    panel.addMouseListener(watcher);
    setSize(0, 0);
  }

  public Container panel() {
    return panel;
  }

  /** The rows end with the content, also where a pane stretches the panel to fill itself. */
  public void setSize(int width, int height) {
    panel.setPreferredSize(new Dimension(width, height));
    setRowCount(Math.min(MOST_ROWS, (int) Math.ceil((double) height / ROW_HEIGHT)));
    for (int index = 0; index < rows.size(); index++) {
      int top = index * ROW_HEIGHT;
      rows.get(index).setBounds(0, top, width, Math.min(ROW_HEIGHT, height - top));
    }
    panel.invalidate();
  }

  /** An inner view would leave the window with this content, and could no longer be read. */
  public void requireNoInnerView() {
    if (panel.getComponentCount() > rows.size()) {
      throw new Unsupported("content that holds another view cannot be replaced");
    }
  }

  void forgetPress() {
    pressedAt = null;
  }

  /** The optional fields of the state. */
  public Map<String, Object> report(Stage stage, int changes) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("contentOrigin", Shapes.toJson(stage.cornerOnScreen(panel)));
    fields.put("pressedAt", Shapes.toJson(pressedAt));
    // Of several, the one entered first is the one that was never told of the pointer's leaving.
    fields.put("hoveredRow", hovered.stream().findFirst().map(rows::indexOf).orElse(null));
    fields.put("changes", changes);
    return fields;
  }

  private void setRowCount(int count) {
    while (rows.size() < count) {
      Component row = makeRow.get();
      row.setFocusable(false);
      row.addMouseListener(watcher);
      rows.add(panel.add(row));
    }
    while (!rows.isEmpty() && rows.size() > count) {
      Component row = rows.remove(rows.size() - 1);
      panel.remove(row);
      hovered.remove(row);
    }
  }

  private final class Watcher extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      Point point = event.getPoint();
      if (event.getComponent() != panel) {
        point.translate(0, event.getComponent().getY());
      }
      pressedAt = point;
    }

    @Override
    public void mouseEntered(MouseEvent event) {
      if (rows.contains(event.getComponent())) {
        hovered.remove(event.getComponent());
        hovered.add(event.getComponent());
      }
    }

    @Override
    public void mouseExited(MouseEvent event) {
      hovered.remove(event.getComponent());
    }
  }
}
