package scrollproof.protocol;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/** Tells the library's exceptions from the adapter's. */
public final class Failures {
  private Failures() {}

  /** Throws what another thread or a reflective call threw, as it is. */
  public static RuntimeException rethrow(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  static Map<String, Object> toReply(Throwable failure) {
    if (failure instanceof Unsupported) {
      return Map.of("unsupported", failure.getMessage());
    }
    if (failure instanceof NullTarget) {
      return Map.of("threw", "NullPointerException", "message", failure.getMessage());
    }
    if (isFromLibrary(failure)) {
      String message = Objects.toString(failure.getMessage(), "");
      return Map.of("threw", failure.getClass().getSimpleName(), "message", message);
    }
    failure.printStackTrace();
    return Map.of("error", failure.toString());
  }

  /** What the core classes throw belongs to whoever called them. */
  private static boolean isFromLibrary(Throwable failure) {
    if (failure instanceof LinkageError || failure instanceof OutOfMemoryError) {
      return false;
    }
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> !"java.base".equals(frame.getModuleName()))
        .findFirst()
        .filter(frame -> !frame.getClassName().startsWith("scrollproof."))
        .isPresent();
  }
}
