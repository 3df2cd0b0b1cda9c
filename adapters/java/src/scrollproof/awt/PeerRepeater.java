package scrollproof.awt;

import java.awt.Toolkit;
import java.util.List;
import java.util.Map;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.RepeatTimer;
import scrollproof.desktop.X11;
import scrollproof.objects.Reflection;

/** The one timer with which the X11 peers of all bars repeat. */
final class PeerRepeater implements RepeatTimer {
  private static PeerRepeater only;

  private final Runnable repeater =
      (Runnable) Reflection.get(Reflection.type("sun.awt.X11.XScrollbar"), "scroller");
  private final int firstDelayMs = (Integer) Reflection.get(repeater, "beginPause");
  private final int delayMs = (Integer) Reflection.get(repeater, "repeatPause");

  private PeerRepeater() {
    Reflection.set(repeater, "beginPause", NEVER_MS);
    Reflection.set(repeater, "repeatPause", NEVER_MS);
  }

  /** Elsewhere than on X11, the bars repeat on the wall clock. */
  static void joinClock(Desktop desktop) {
    if (X11.isInUse()) {
      only = only == null ? new PeerRepeater() : only;
      desktop.clock().adopt(only);
    }
  }

  @Override
  public int firstDelayMs() {
    return firstDelayMs;
  }

  @Override
  public int delayMs() {
    return delayMs;
  }

  @Override
  public boolean isRunning() {
    return X11.locked(
        () ->
            Reflection.get(Toolkit.getDefaultToolkit(), "timeoutTasks") instanceof Map<?, ?> due
                && due.values().stream().anyMatch(tasks -> ((List<?>) tasks).contains(repeater)));
  }

  @Override
  public void fire() {
    Reflection.call(Toolkit.getDefaultToolkit(), "remove", repeater);
    repeater.run();
  }

  @Override
  public void stop() {
    Reflection.call(repeater, "stop");
  }
}
