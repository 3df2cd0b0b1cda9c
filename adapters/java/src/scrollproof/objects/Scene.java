package scrollproof.objects;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import scrollproof.protocol.NullTarget;
import scrollproof.protocol.Request;
import scrollproof.protocol.Unsupported;

/** The named objects of one scenario. Calls and reads go straight to their Java methods. */
public final class Scene {
  private final Binding binding;
  private final Map<String, Object> objects = new HashMap<>();
  private final Map<Object, String> firstNames = new IdentityHashMap<>();
  private final Arguments arguments;

  public Scene(Binding binding) {
    this.binding = binding;
    arguments = new Arguments(binding, this::lookUp);
  }

  public Object make(Request request) {
    Class<?> type = binding.kinds().get(request.text("kind"));
    if (type == null) {
      throw new Unsupported("there is no kind " + request.text("kind"));
    }
    Object made = arguments.invoke(List.of(type.getDeclaredConstructors()), null, request.args());
    name(request.text("as"), made);
    return made;
  }

  public Object call(Request request) {
    String method = request.text("method");
    Object result = invoke(lookUp(request.text("target")), method, request.args());
    name(request.text("as"), result);
    return encode(method, result);
  }

  public Object get(Request request) {
    Object target = lookUp(request.text("target"));
    String getter = getterOf(target, request.text("property"));
    return encode(getter, invoke(target, getter, List.of()));
  }

  private void name(String name, Object object) {
    if (name != null) {
      objects.put(name, object);
      firstNames.putIfAbsent(object, name);
    }
  }

  private Object lookUp(String path) {
    int dot = path.lastIndexOf('.');
    if (dot < 0 && !objects.containsKey(path)) {
      throw new IllegalArgumentException("nothing is named " + path);
    }
    if (dot < 0) {
      return objects.get(path);
    }
    Object owner = lookUp(path.substring(0, dot));
    return invoke(owner, getterOf(owner, path.substring(dot + 1)), List.of());
  }

  private String getterOf(Object target, String property) {
    if (target == null) {
      return property;
    }
    String capital = Character.toUpperCase(property.charAt(0)) + property.substring(1);
    return Stream.of("get" + capital, "is" + capital)
        .filter(
            getter ->
                !Reflection.methods(target.getClass(), getter).isEmpty()
                    || binding.extension(target, getter, List.of()) != null)
        .findFirst()
        .orElse(property);
  }

  private Object invoke(Object target, String method, List<?> args) {
    if (target == null) {
      throw new NullTarget(method);
    }
    Supplier<Object> extension = binding.extension(target, method, args);
    if (extension != null) {
      return extension.get();
    }
    List<Method> overloads = Reflection.methods(target.getClass(), method);
    if (overloads.isEmpty()) {
      throw new Unsupported(target.getClass().getSimpleName() + " has no " + method);
    }
    return arguments.invoke(overloads, target, args);
  }

  private Object encode(String method, Object result) {
    Object value = binding.encode(method, result);
    if (value instanceof Object[] items) {
      return Arrays.stream(items).map(item -> encode("", item)).toList();
    }
    boolean isJson =
        value == null
            || value instanceof Number
            || value instanceof String
            || value instanceof Boolean
            || value instanceof List
            || value instanceof Map;
    return isJson ? value : Collections.singletonMap("ref", firstNames.get(value));
  }
}
