package scrollproof.awt;

import java.awt.Adjustable;
import java.awt.Font;
import java.awt.Label;
import java.awt.ScrollPane;
import java.util.Map;
import scrollproof.protocol.Request;

/** The `int` constants that scenarios write as names. */
final class Constants {
  private static final Map<String, Map<String, Integer>> BY_GETTER =
      Map.of(
          "getOrientation",
          Map.of("HORIZONTAL", Adjustable.HORIZONTAL, "VERTICAL", Adjustable.VERTICAL),
          "getScrollbarDisplayPolicy",
          Map.of(
              "SCROLLBARS_AS_NEEDED", ScrollPane.SCROLLBARS_AS_NEEDED,
              "SCROLLBARS_ALWAYS", ScrollPane.SCROLLBARS_ALWAYS,
              "SCROLLBARS_NEVER", ScrollPane.SCROLLBARS_NEVER),
          "getStyle",
          Map.of(
              "PLAIN", Font.PLAIN,
              "BOLD", Font.BOLD,
              "ITALIC", Font.ITALIC,
              "BOLD|ITALIC", Font.BOLD | Font.ITALIC),
          "getAlignment",
          Map.of("LEFT", Label.LEFT, "CENTER", Label.CENTER, "RIGHT", Label.RIGHT));

  private Constants() {}

  static int toInt(Object written) {
    return BY_GETTER.values().stream()
        .filter(names -> names.containsKey(written))
        .map(names -> names.get(written))
        .findFirst()
        .orElseGet(() -> Request.toInt(written));
  }

  /** The number itself, where the getter has no name for it. */
  static Object nameOf(String getter, int value) {
    for (Map.Entry<String, Integer> each : BY_GETTER.getOrDefault(getter, Map.of()).entrySet()) {
      if (each.getValue() == value) {
        return each.getKey();
      }
    }
    return value;
  }
}
