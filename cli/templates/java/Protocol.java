package conformance;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Speaks scrollproof's protocol for Adapter, in Java 8 or later. There is nothing to edit here. */
public final class Protocol {
  /** The answer to a request that your library has no way to carry out. */
  static final Object UNSUPPORTED = new Object();

  private Protocol() {}

  /** Any request but the handshake. JSON comes as Map, List, String, Double, Boolean and null. */
  static final class Request {
    private final Map<?, ?> fields;
    private final Map<?, ?> point;

    private Request(Map<?, ?> fields, Map<?, ?> pointer) {
      this.fields = fields;
      point = fields.containsKey("x") ? fields : pointer;
    }

    /** The method of a call, or else the op. */
    String action() {
      return text(fields.containsKey("method") ? "method" : "op");
    }

    boolean is(String action) {
      return action().equals(action);
    }

    List<?> args() {
      return (List<?>) get("args");
    }

    double arg(int index) {
      return (Double) args().get(index);
    }

    /** With y, where the pointer is; for a touch, the finger. */
    double x() {
      return (Double) point.get("x");
    }

    double y() {
      return (Double) point.get("y");
    }

    Object get(String key) {
      return fields.get(key);
    }

    String text(String key) {
      return (String) get(key);
    }

    double number(String key) {
      return (Double) get(key);
    }

    @Override
    public String toString() {
      Map<?, ?> rest = new LinkedHashMap<>(fields);
      rest.keySet().removeAll(list("id", "op"));
      return action() + " " + toJson(args() == null ? rest : args());
    }
  }

  static List<Object> list(Object... members) {
    return Arrays.asList(members);
  }

  static Map<Object, Object> map(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  public static void main(String[] args) throws IOException {
    // Before any class of the library is loaded: all other output goes to the log.
    PrintStream replies = System.out;
    System.setOut(System.err);
    Adapter adapter = new Adapter();
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Map<?, ?> origin = map("x", 0.0, "y", 0.0);
    Map<?, ?> pointer = origin;
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      Request request = new Request((Map<?, ?>) new JsonReader(line).value(), pointer);
      if (request.is("move") || request.is("reset")) {
        pointer = request.is("move") ? request.point : origin;
      }
      replies.println(answer(adapter, request));
      replies.flush();
    }
    // A toolkit's threads would keep the process alive.
    System.exit(0);
  }

  private static String answer(Adapter adapter, Request request) {
    Object id = request.get("id");
    try {
      Object value = request.is("hello") ? adapter.info() : adapter.perform(request);
      if (value == UNSUPPORTED) {
        return toJson(map("id", id, "unsupported", "no " + request.action()));
      }
      return toJson(value == null ? map("id", id) : map("id", id, "value", value));
    } catch (Throwable thrown) {
      thrown.printStackTrace();
      return toJson(blame(thrown, request));
    }
  }

  /** The deepest frame outside the JDK tells whose fault it is. */
  private static Object blame(Throwable thrown, Request request) {
    boolean isFromAnotherThread = thrown instanceof InvocationTargetException
        || thrown instanceof ExecutionException || thrown instanceof CompletionException;
    if (isFromAnotherThread && thrown.getCause() != null) {
      return blame(thrown.getCause(), request);
    }
    StackTraceElement frame = Arrays.stream(thrown.getStackTrace())
        .filter(each -> !isStandard(each.getClassName())).findFirst().orElse(null);
    String place = frame == null ? "with no stack to say whose" : "in " + frame.getClassName()
        + "." + frame.getMethodName() + " at " + frame.getFileName() + ":" + frame.getLineNumber();
    String name = thrown.getClass().getName().replaceAll(".*[.]", "");
    String message = (thrown.getMessage() == null ? "" : thrown.getMessage() + " ")
        + "(" + place + ", on " + request + ")";
    // A class that is missing at run time is a fault of the class path.
    if (frame == null || isOurs(frame.getClassName()) || thrown instanceof NoClassDefFoundError) {
      return map("id", request.get("id"), "error", name + ": " + message);
    }
    return map("id", request.get("id"), "threw", name, "message", message);
  }

  private static boolean isOurs(String className) {
    return className.startsWith(Adapter.class.getName())
        || className.startsWith(Protocol.class.getName());
  }

  private static boolean isStandard(String className) {
    String file = className.replace('.', '/') + ".class";
    return ClassLoader.getSystemClassLoader().getParent().getResource(file) != null;
  }

  private static String toJson(Object value) {
    if (value instanceof Map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      ((Map<?, ?>) value).forEach((k, v) -> members.add(quote(k.toString()) + ":" + toJson(v)));
      return members.toString();
    }
    if (value instanceof Iterable) {
      StringJoiner members = new StringJoiner(",", "[", "]");
      ((Iterable<?>) value).forEach(member -> members.add(toJson(member)));
      return members.toString();
    }
    if (value instanceof Number) {
      double number = ((Number) value).doubleValue();
      if (!Double.isFinite(number)) {
        return quote(Double.toString(number));
      }
      return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    return quote((String) value);
  }

  /** In ASCII, so that the platform's encoding does not matter. */
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      boolean isPlain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
      quoted.append(isPlain ? String.valueOf(c) : String.format("\\u%04x", (int) c));
    }
    return quoted.append('"').toString();
  }

  /** Reads what scrollproof writes, which is well formed. */
  private static final class JsonReader {
    private final String text;
    private int at;

    JsonReader(String text) {
      this.text = text;
    }

    Object value() {
      if (take('{')) {
        return map(membersUpTo('}').toArray());
      }
      if (take('[')) {
        return membersUpTo(']');
      }
      if (take('"')) {
        return restOfString();
      }
      int start = at;
      while (",]} ".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      String word = text.substring(start, at);
      if (word.equals("true") || word.equals("false")) {
        return Boolean.valueOf(word);
      }
      return word.equals("null") ? null : Double.valueOf(word);
    }

    private List<Object> membersUpTo(char end) {
      List<Object> members = new ArrayList<>();
      while (!take(end)) {
        members.add(value());
        take(',');
        take(':');
      }
      return members;
    }

    private String restOfString() {
      StringBuilder string = new StringBuilder();
      for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
        if (c != '\\') {
          string.append(c);
        } else if (text.charAt(at) == 'u') {
          string.append((char) Integer.parseInt(text.substring(at + 1, at + 5), 16));
          at += 5;
        } else {
          string.append("\b\f\n\r\t\"\\/".charAt("bfnrt\"\\/".indexOf(text.charAt(at++))));
        }
      }
      return string.toString();
    }

    private boolean take(char wanted) {
      while (Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      boolean isThere = text.charAt(at) == wanted;
      at += isThere ? 1 : 0;
      return isThere;
    }
  }
}
