package scrollproof.protocol;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes JSON on one line, in ASCII. */
final class JsonWriter {
  private JsonWriter() {}

  static String write(Object value) {
    if (value instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(member -> write(member.getKey()) + ":" + write(member.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(JsonWriter::write).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number.toString() : quote(number.toString());
    }
    if (value instanceof String text) {
      return quote(text);
    }
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    throw new IllegalArgumentException("no JSON for " + value.getClass());
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char each : text.toCharArray()) {
      if (each < ' ' || each > '~' || each == '"' || each == '\\') {
        quoted.append("\\u").append(Integer.toHexString(0x10000 | each).substring(1));
      } else {
        quoted.append(each);
      }
    }
    return quoted.append('"').toString();
  }
}
