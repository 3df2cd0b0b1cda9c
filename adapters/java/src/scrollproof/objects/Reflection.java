package scrollproof.objects;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scrollproof.protocol.Failures;

/** Reaches members by name, private ones too. */
public final class Reflection {
  private static final Map<Class<?>, Map<String, List<Method>>> METHODS = new ConcurrentHashMap<>();

  private Reflection() {}

  public static Class<?> type(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** A class as the owner means its static member, here and below. */
  public static Object get(Object owner, String name) {
    try {
      return field(owner, name).get(owner);
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException(denied);
    }
  }

  public static void set(Object owner, String name, Object value) {
    try {
      field(owner, name).set(owner, value);
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException(denied);
    }
  }

  /** For a method that is not overloaded with the same number of parameters. */
  public static Object call(Object owner, String name, Object... args) {
    for (Method method : methods(classOf(owner), name)) {
      if (method.getParameterCount() == args.length) {
        return invoke(method, owner, args);
      }
    }
    throw new IllegalStateException(classOf(owner) + " has no method " + name);
  }

  /** Those of the class and of its superclasses, the nearest first. */
  static List<Method> methods(Class<?> type, String name) {
    return METHODS
        .computeIfAbsent(
            type,
            key ->
                lineage(type).stream()
                    .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
                    .filter(method -> !method.isBridge())
                    .collect(Collectors.groupingBy(Method::getName)))
        .getOrDefault(name, List.of());
  }

  public static Object invoke(Executable member, Object owner, Object... args) {
    try {
      member.setAccessible(true);
      return member instanceof Method method
          ? method.invoke(owner, args)
          : ((Constructor<?>) member).newInstance(args);
    } catch (InvocationTargetException thrown) {
      throw Failures.rethrow(thrown.getCause());
    } catch (ReflectiveOperationException denied) {
      throw new IllegalStateException(denied);
    }
  }

  private static Field field(Object owner, String name) {
    for (Class<?> each : lineage(classOf(owner))) {
      for (Field field : each.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new IllegalStateException(classOf(owner) + " has no field " + name);
  }

  private static List<Class<?>> lineage(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass).toList();
  }

  private static Class<?> classOf(Object owner) {
    return owner instanceof Class<?> type ? type : owner.getClass();
  }
}
