package scrollproof.desktop;

import java.awt.Toolkit;
import java.util.function.Supplier;
import scrollproof.objects.Reflection;

/** The private side of the JDK's X11 toolkit. */
public final class X11 {
  private static final Class<?> TOOLKIT = Toolkit.getDefaultToolkit().getClass();
  private static final int QUEUED_ALREADY = 0;

  private X11() {}

  public static boolean isInUse() {
    return TOOLKIT.getName().equals("sun.awt.X11.XToolkit");
  }

  /** Runs while the toolkit's own thread is between two events. */
  public static <T> T locked(Supplier<T> task) {
    Reflection.call(TOOLKIT, "awtLock");
    try {
      return task.get();
    } finally {
      Reflection.call(TOOLKIT, "awtUnlock");
    }
  }

  /** Whether the server has done all it was asked, and the toolkit has queued every event. */
  static boolean isQuiet() {
    boolean isQuiet =
        locked(
            () -> {
              Class<?> xlib = Reflection.type("sun.awt.X11.XlibWrapper");
              Object display = Reflection.call(TOOLKIT, "getDisplay");
              Reflection.call(xlib, "XSync", display, 0);
              return Reflection.call(xlib, "XEventsQueued", display, QUEUED_ALREADY).equals(0);
            });
    if (!isQuiet) {
      // The events are off the socket now, so the toolkit's thread would sleep through them.
      Reflection.call(TOOLKIT, "wakeup_poll");
    }
    Reflection.call(TOOLKIT, "flushPendingEvents");
    return isQuiet;
  }

  /**
   * The toolkit drops small drags that come within the double-click time of a press. Without that
   * time, the outcome is that of an unhurried hand, however fast the machine is.
   */
  static void disableDoubleClicks() {
    Reflection.set(TOOLKIT, "awt_multiclick_time", -1);
  }
}
