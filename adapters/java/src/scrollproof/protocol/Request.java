package scrollproof.protocol;

import java.util.List;
import java.util.Map;

/** One request of the harness. */
public record Request(Map<?, ?> keys) {
  public String op() {
    return text("op");
  }

  /** Null if the key is left out. */
  public String text(String key) {
    return (String) keys.get(key);
  }

  public boolean flag(String key) {
    return Boolean.TRUE.equals(keys.get(key));
  }

  public int whole(String key) {
    return toInt(keys.get(key));
  }

  public List<?> args() {
    return keys.get("args") instanceof List<?> args ? args : List.of();
  }

  public String textArg(int index) {
    return (String) args().get(index);
  }

  public int wholeArg(int index) {
    return toInt(args().get(index));
  }

  /** Rounding would hand the library another number than the scenario gave. */
  public static int toInt(Object value) {
    if (value instanceof Integer whole) {
      return whole;
    }
    if (value instanceof Number) {
      throw new Unsupported("the library takes only 32-bit whole numbers, not " + value);
    }
    throw new IllegalArgumentException("expected a number, not " + value);
  }
}
