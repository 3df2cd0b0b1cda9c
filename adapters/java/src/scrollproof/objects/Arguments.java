package scrollproof.objects;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import scrollproof.protocol.Unsupported;

/** Picks the overload that a request's arguments fit, and calls it. */
final class Arguments {
  private final Binding binding;
  private final Function<String, Object> lookUp;

  Arguments(Binding binding, Function<String, Object> lookUp) {
    this.binding = binding;
    this.lookUp = lookUp;
  }

  Object invoke(List<? extends Executable> overloads, Object target, List<?> args) {
    List<Object> values = args.stream().map(this::resolve).toList();
    for (Executable overload : overloads) {
      Class<?>[] types = overload.getParameterTypes();
      if (!Modifier.isPrivate(overload.getModifiers()) && fits(types, values)) {
        Object[] decoded = new Object[types.length];
        Arrays.setAll(decoded, index -> decode(types[index], values.get(index)));
        return Reflection.invoke(overload, target, decoded);
      }
    }
    throw new Unsupported("the library's " + overloads.get(0).getName() + " does not take " + args);
  }

  private Object resolve(Object value) {
    return value instanceof Map<?, ?> map && map.get("ref") instanceof String path
        ? lookUp.apply(path)
        : value;
  }

  private boolean fits(Class<?>[] types, List<Object> values) {
    boolean fits = types.length == values.size();
    for (int index = 0; fits && index < types.length; index++) {
      fits = fits(types[index], values.get(index));
    }
    return fits;
  }

  private boolean fits(Class<?> type, Object value) {
    if (value == null) {
      return !type.isPrimitive();
    }
    if (type == int.class || type == boolean.class) {
      return type == int.class
          ? value instanceof Number || value instanceof String
          : value instanceof Boolean;
    }
    boolean isWritten = value instanceof String || value instanceof List;
    return type.isInstance(value) || isWritten && binding.decoder(type) != null;
  }

  private Object decode(Class<?> type, Object value) {
    boolean isReady = value == null || type.isInstance(value);
    Function<Object, Object> decoder = isReady ? null : binding.decoder(type);
    return decoder == null ? value : decoder.apply(value);
  }
}
