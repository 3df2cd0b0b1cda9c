package scrollproof.awt;

import java.awt.Component;
import java.awt.Font;
import java.awt.Label;
import java.awt.ScrollPane;
import java.awt.Scrollbar;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import scrollproof.desktop.Stage;
import scrollproof.objects.Binding;
import scrollproof.objects.Reflection;

/** The `awt.*` kinds. */
record AwtBinding(Stage stage) implements Binding {
  private static final Map<String, Class<?>> KINDS =
      Map.of(
          "awt.scrollbar", Scrollbar.class,
          "awt.scrollpane", ScrollPane.class,
          "awt.label", Label.class,
          "awt.font", Font.class,
          "awt.canvas", PlainCanvas.class,
          "awt.listener", EventLog.class,
          "awt.dragFollower", DragFollower.class,
          "awt.fonts", Fonts.class);

  private static final Set<String> PARTS =
      Set.of(
          "getDecrementArrow",
          "getIncrementArrow",
          "getThumb",
          "getTrack",
          "getTrackBefore",
          "getTrackAfter");

  @Override
  public Map<String, Class<?>> kinds() {
    return KINDS;
  }

  @Override
  public Function<Object, Object> decoder(Class<?> type) {
    return AwtValues.decoder(type);
  }

  @Override
  public Object encode(String method, Object value) {
    return AwtValues.encode(method, value);
  }

  @Override
  public Supplier<Object> extension(Object target, String method, List<?> args) {
    if (target instanceof Component component && method.equals("getRectangle")) {
      return () -> stage.locate(component);
    }
    if (target instanceof Component component && method.equals("getParent")) {
      // The window is the adapter's, and no part of the scenario.
      return () -> component.getParent() == stage.root() ? null : component.getParent();
    }
    if (target instanceof Scrollbar bar && PARTS.contains(method)) {
      return () -> Reflection.call(BarParts.of(bar, stage), method);
    }
    return target instanceof ScrollPane pane ? paneExtension(pane, method, args) : null;
  }

  private Supplier<Object> paneExtension(ScrollPane pane, String method, List<?> args) {
    return switch (method) {
      case "getViewport" -> () -> Part.viewportOf(pane, stage);
      case "getHorizontalBar" -> () -> BarParts.of(pane, false, stage);
      case "getVerticalBar" -> () -> BarParts.of(pane, true, stage);
      // A null would also fit the overload that adds a menu.
      case "add" -> args.get(0) == null ? () -> pane.add((Component) null) : null;
      // Scenarios have no layout managers to give.
      case "setLayout" -> () -> Reflection.call(pane, method, (Object) null);
      default -> null;
    };
  }
}
