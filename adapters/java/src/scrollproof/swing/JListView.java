package scrollproof.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.DefaultListModel;
import javax.swing.JList;
import scrollproof.desktop.Content;
import scrollproof.desktop.Desktop;
import scrollproof.protocol.Request;
import scrollproof.protocol.Unsupported;
import scrollproof.swing.RowRenderer.Painted;
import scrollproof.swing.RowRenderer.Row;
import scrollproof.view.Shapes;

/** A `JList` in a `JScrollPane`: the kind `list`. */
final class JListView extends PaneView {
  private final DefaultListModel<Row> model = new DefaultListModel<>();
  private final JList<Row> list = new JList<>(model);
  private final RowRenderer renderer = new RowRenderer();
  private int rowWidth;
  private int nextKey;
  private volatile Integer pressedRow;

  JListView(Desktop desktop, Container parent, Point at) {
    super(desktop, parent, at);
    list.setCellRenderer(renderer);
    list.addMouseListener(new PressWatcher());
    hold(list);
  }

  @Override
  public void fill(Request request) {
    Request options = new Request((Map<?, ?>) request.args().get(4));
    if (options.flag("follows") || options.keys().containsKey("headerEvery")) {
      throw new Unsupported("a JList neither follows its end nor pins a row");
    }
    rowWidth = options.keys().containsKey("contentWidth") ? options.whole("contentWidth") : 0;
    events().run(() -> insert(0, request.wholeArg(2), (List<?>) request.args().get(3)));
  }

  @Override
  public void call(Request request) {
    switch (request.text("method")) {
      case "insertRows" ->
          events().run(
              () ->
                  insert(
                      request.wholeArg(0), request.wholeArg(1), (List<?>) request.args().get(2)));
      case "removeRows" -> events().run(() -> remove(request.wholeArg(0), request.wholeArg(1)));
      case "moveRow" ->
          events().run(() -> model.add(request.wholeArg(1), model.remove(request.wholeArg(0))));
      case "resizeRow" -> events().run(() -> resize(request.wholeArg(0), request.wholeArg(1)));
      case "revealRow" -> {
        requireNearest(request.textArg(1));
        events().run(() -> list.ensureIndexIsVisible(request.wholeArg(0)));
      }
      default -> super.call(request);
    }
  }

  @Override
  public void setContentSize(int width, int height) {
    throw new Unsupported("a list's content is its rows");
  }

  @Override
  public void forgetPress() {
    pressedRow = null;
  }

  @Override
  public Component keyTaker() {
    return list;
  }

  @Override
  public Content content() {
    return null;
  }

  @Override
  protected Map<String, Object> extras(int changes) {
    List<Map<String, Object>> rows = renderer.paintedRows(list).stream().map(this::toJson).toList();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rows", rows);
    fields.put("mounted", rows.size());
    fields.put("pressedRow", pressedRow);
    fields.put("changes", changes);
    return fields;
  }

  private Map<String, Object> toJson(Painted row) {
    return Map.of("key", row.key(), "rectangle", Shapes.toJson(stage().locate(list, row.area())));
  }

  private void insert(int index, int count, List<?> heights) {
    List<Row> rows = new ArrayList<>();
    for (int each = 0; each < count; each++) {
      rows.add(new Row(nextKey++, rowWidth, Shapes.item(heights, each % heights.size())));
    }
    model.addAll(index, rows);
  }

  private void remove(int index, int count) {
    if (count > 0) {
      model.removeRange(index, index + count - 1);
    }
  }

  private void resize(int index, int height) {
    model.set(index, new Row(model.get(index).key(), rowWidth, height));
  }

  private final class PressWatcher extends MouseAdapter {
    /** `locationToIndex` gives the nearest row, and leaves it to its caller to see if it is hit. */
    @Override
    public void mousePressed(MouseEvent event) {
      int index = list.locationToIndex(event.getPoint());
      if (index >= 0 && list.getCellBounds(index, index).contains(event.getPoint())) {
        pressedRow = model.get(index).key();
      }
    }
  }
}
