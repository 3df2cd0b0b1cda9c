package scrollproof.springs;

import java.awt.Container;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.Spring;
import javax.swing.SpringLayout;
import javax.swing.SwingUtilities;
import scrollproof.protocol.Request;
import scrollproof.protocol.Unsupported;
import scrollproof.view.Shapes;

/** A tree of containers, each with a `SpringLayout` of its own for its children. */
final class SpringTree {
  private static final Map<String, String> EDGES =
      Map.of(
          "left", SpringLayout.WEST,
          "right", SpringLayout.EAST,
          "width", SpringLayout.WIDTH,
          "top", SpringLayout.NORTH,
          "bottom", SpringLayout.SOUTH,
          "height", SpringLayout.HEIGHT);

  private static final List<Set<String>> AXES =
      List.of(Set.of("left", "right", "width"), Set.of("top", "bottom", "height"));

  private record Box(Container container, Set<String> ruledEdges) {
    Box() {
      this(new Container(), new HashSet<>());
      container.setLayout(new SpringLayout());
    }
  }

  private final Map<String, Box> boxes = new LinkedHashMap<>(Map.of("root", new Box()));
  private final Container root = containerOf("root");

  void setSize(int width, int height) {
    root.setSize(width, height);
  }

  void add(String id, String parent) {
    boxes.put(id, new Box());
    containerOf(parent).add(containerOf(id));
  }

  void remove(String id) {
    Container gone = boxes.remove(id).container();
    gone.getParent().remove(gone);
  }

  void constrain(String id, String edge, Object rule) {
    Box box = boxes.get(id);
    Container container = box.container();
    if (rule == null) {
      clear(box, edge);
    } else {
      Spring spring = springOf(rule, container);
      layoutAround(container).getConstraints(container).setConstraint(EDGES.get(edge), spring);
      box.ruledEdges().add(edge);
    }
  }

  Map<String, Object> layOut() {
    // What `validate` does in a window. A parent is added before its children.
    boxes.values().forEach(box -> box.container().doLayout());
    Map<String, Object> placed = new LinkedHashMap<>();
    boxes.forEach(
        (id, box) -> {
          Rectangle own = new Rectangle(box.container().getSize());
          placed.put(
              id, Shapes.toJson(SwingUtilities.convertRectangle(box.container(), own, root)));
        });
    return placed;
  }

  private static void clear(Box box, String edge) {
    if (AXES.stream().anyMatch(axis -> axis.contains(edge) && box.ruledEdges().containsAll(axis))) {
      throw new Unsupported("SpringLayout keeps only the latest two rules of an axis");
    }
    SpringLayout layout = layoutAround(box.container());
    SpringLayout.Constraints constraints = layout.getConstraints(box.container());
    constraints.setConstraint(EDGES.get(edge), null);
    // A layout needs two springs on each axis, and this is how it fills in its defaults.
    layout.addLayoutComponent(box.container(), constraints);
    box.ruledEdges().remove(edge);
  }

  private Spring springOf(Object rule, Container owner) {
    if (!(rule instanceof Map<?, ?> keys)) {
      return Spring.constant(Request.toInt(rule));
    }
    int offset = keys.containsKey("offset") ? Request.toInt(keys.get("offset")) : 0;
    return Spring.sum(placeOf(keys, owner), Spring.constant(offset));
  }

  private Spring placeOf(Map<?, ?> rule, Container owner) {
    if (!(rule.get("between") instanceof List<?> ends)) {
      return edgeOf(rule.get("to"), owner);
    }
    Spring from = edgeOf(ends.get(0), owner);
    Spring way = Spring.sum(edgeOf(ends.get(1), owner), Spring.minus(from));
    return Spring.sum(from, Spring.scale(way, ((Number) rule.get("share")).floatValue()));
  }

  /** The layout's live stand-in for an edge, as `putConstraint` uses. */
  private Spring edgeOf(Object reference, Container owner) {
    String text = (String) reference;
    int dot = text.lastIndexOf('.');
    Container target = containerOf(text.substring(0, dot));
    if (target != owner.getParent() && target.getParent() != owner.getParent()) {
      throw new Unsupported("a SpringLayout knows only its container and the children of that");
    }
    return layoutAround(owner).getConstraint(EDGES.get(text.substring(dot + 1)), target);
  }

  private Container containerOf(String id) {
    return boxes.get(id).container();
  }

  private static SpringLayout layoutAround(Container child) {
    return (SpringLayout) child.getParent().getLayout();
  }
}
