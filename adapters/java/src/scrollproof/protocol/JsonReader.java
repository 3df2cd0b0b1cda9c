package scrollproof.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON as maps, lists, strings, booleans, null, integers where they fit, and doubles. */
final class JsonReader {
  private final String text;
  private int at;

  private JsonReader(String text) {
    this.text = text;
  }

  static Object read(String text) {
    JsonReader reader = new JsonReader(text.strip());
    Object value = reader.value();
    if (reader.at < reader.text.length()) {
      throw reader.malformed();
    }
    return value;
  }

  private Object value() {
    if (take("{")) {
      Map<String, Object> members = new LinkedHashMap<>();
      each("}", () -> members.put(key(), value()));
      return members;
    }
    if (take("[")) {
      List<Object> items = new ArrayList<>();
      each("]", () -> items.add(value()));
      return items;
    }
    if (take("\"")) {
      return restOfString();
    }
    if (take("true")) {
      return true;
    }
    if (take("false")) {
      return false;
    }
    return take("null") ? null : number();
  }

  private void each(String closer, Runnable readOne) {
    if (take(closer)) {
      return;
    }
    do {
      readOne.run();
    } while (take(","));
    require(closer);
  }

  private String key() {
    require("\"");
    String key = restOfString();
    require(":");
    return key;
  }

  private String restOfString() {
    StringBuilder read = new StringBuilder();
    for (char next = next(); next != '"'; next = next()) {
      read.append(next == '\\' ? escaped() : next);
    }
    return read.toString();
  }

  private char escaped() {
    char code = next();
    return switch (code) {
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'u' -> (char) Integer.parseInt("" + next() + next() + next() + next(), 16);
      default -> code;
    };
  }

  private Number number() {
    int start = at;
    while (at < text.length() && "+-.eE0123456789".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    if (at == start) {
      throw malformed();
    }
    double number = Double.parseDouble(text.substring(start, at));
    if (number == (int) number) {
      return (int) number;
    }
    return number;
  }

  private char next() {
    if (at >= text.length()) {
      throw malformed();
    }
    return text.charAt(at++);
  }

  private boolean take(String token) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void require(String token) {
    if (!take(token)) {
      throw malformed();
    }
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("malformed JSON at character " + at);
  }
}
