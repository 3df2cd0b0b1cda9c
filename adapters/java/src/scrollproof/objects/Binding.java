package scrollproof.objects;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** How one library's classes and values appear in the protocol. */
public interface Binding {
  /** The class of each kind that can be made. */
  Map<String, Class<?>> kinds();

  /** Turns a JSON value into a parameter of the type; null if the library needs no help there. */
  Function<Object, Object> decoder(Class<?> type);

  /** The JSON for what a method returned, or the value itself if it needs no help. */
  Object encode(String method, Object value);

  /** A member of the kind that the library's class lacks or has in another form; else null. */
  Supplier<Object> extension(Object target, String method, List<?> args);
}
