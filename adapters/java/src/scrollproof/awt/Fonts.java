package scrollproof.awt;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;

/** The kind `awt.fonts`: Java's static font methods. */
final class Fonts {
  private final Map<String, String> properties = new HashMap<>();

  String[] getAvailableFontFamilyNames() {
    return GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames();
  }

  List<Map<String, Object>> getAllFonts() {
    return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
        .map(Fonts::summarise)
        .toList();
  }

  Font decode(String text) {
    return Font.decode(text);
  }

  void setProperty(String name, String value) {
    properties.put(name, value);
  }

  Font getFont(String name) {
    return withProperties(() -> Font.getFont(name));
  }

  Font getFont(String name, Font fallback) {
    return withProperties(() -> Font.getFont(name, fallback));
  }

  /** They are system properties only for the call, so that they reach no other scenario. */
  private Font withProperties(Supplier<Font> call) {
    Properties usual = System.getProperties();
    Properties own = new Properties(usual);
    own.putAll(properties);
    System.setProperties(own);
    try {
      return call.get();
    } finally {
      System.setProperties(usual);
    }
  }

  private static Map<String, Object> summarise(Font font) {
    Object style = Constants.nameOf("getStyle", font.getStyle());
    return Map.of("name", font.getName(), "style", style, "size", font.getSize());
  }
}
