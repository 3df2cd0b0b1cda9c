package scrollproof.awt;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import scrollproof.protocol.Unsupported;
import scrollproof.view.Shapes;

/** AWT's value classes, to and from JSON. */
final class AwtValues {
  private static final Map<Class<?>, Function<Object, Object>> DECODERS =
      Map.of(
          int.class, Constants::toInt,
          Point.class, pair -> new Point(Shapes.item(pair, 0), Shapes.item(pair, 1)),
          Dimension.class, pair -> new Dimension(Shapes.item(pair, 0), Shapes.item(pair, 1)),
          Color.class, AwtValues::toColor,
          String.class, AwtValues::toText,
          Class.class, AwtValues::toClass);

  private static final List<Map.Entry<String, AccessibleState>> STATES =
      List.of(
          Map.entry("ENABLED", AccessibleState.ENABLED),
          Map.entry("BUSY", AccessibleState.BUSY),
          Map.entry("HORIZONTAL", AccessibleState.HORIZONTAL),
          Map.entry("VERTICAL", AccessibleState.VERTICAL));

  private AwtValues() {}

  static Function<Object, Object> decoder(Class<?> type) {
    return DECODERS.get(type);
  }

  static Object encode(String method, Object value) {
    if (value instanceof Integer number) {
      return Constants.nameOf(method, number);
    }
    if (value instanceof Point point) {
      return Shapes.toJson(point);
    }
    if (value instanceof Rectangle area) {
      return Shapes.toJson(area);
    }
    if (value instanceof Dimension size) {
      return List.of(size.width, size.height);
    }
    if (value instanceof Insets insets) {
      return List.of(insets.top, insets.left, insets.bottom, insets.right);
    }
    if (value instanceof AccessibleRole role) {
      return role.toDisplayString(Locale.ROOT).toUpperCase(Locale.ROOT).replace(' ', '_');
    }
    if (value instanceof AccessibleStateSet set) {
      return STATES.stream()
          .filter(state -> set.contains(state.getValue()))
          .map(Map.Entry::getKey)
          .toList();
    }
    return value;
  }

  private static Color toColor(Object written) {
    if (written instanceof String hex) {
      return Color.decode(hex);
    }
    List<?> channels = fixed(written);
    return new Color(Shapes.item(channels, 0), Shapes.item(channels, 1), Shapes.item(channels, 2));
  }

  private static String toText(Object pieces) {
    return fixed(pieces).stream().map(String::valueOf).collect(Collectors.joining());
  }

  private static List<?> fixed(Object written) {
    List<?> pieces = (List<?>) written;
    if (pieces.stream().anyMatch(Map.class::isInstance)) {
      throw new Unsupported("AWT takes no supplied values");
    }
    return pieces;
  }

  private static Class<?> toClass(Object name) {
    for (String prefix : List.of("java.awt.event.", "java.lang.", "java.util.")) {
      try {
        return Class.forName(prefix + name, false, null);
      } catch (ClassNotFoundException notHere) {
        continue;
      }
    }
    throw new Unsupported("the adapter knows no class " + name);
  }
}
