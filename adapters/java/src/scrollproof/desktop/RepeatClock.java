package scrollproof.desktop;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Fires repeat timers as ticks pass. On the wall clock, a click would turn into a hold whenever a
 * busy machine delayed the release.
 */
public final class RepeatClock {
  private final EventThread events;
  private final Set<RepeatTimer> timers = new LinkedHashSet<>();
  private final Map<RepeatTimer, Integer> leftMs = new HashMap<>();

  RepeatClock(EventThread events) {
    this.events = events;
  }

  /** Until the scenario ends. */
  public void adopt(RepeatTimer timer) {
    timers.add(timer);
  }

  void advance(int ms) {
    for (RepeatTimer timer : timers) {
      int left = leftMs.getOrDefault(timer, timer.firstDelayMs()) - ms;
      while (left <= 0 && events.read(timer::isRunning)) {
        events.run(timer::fire);
        left += timer.delayMs();
      }
      leftMs.put(timer, left);
    }
    forgetStopped();
  }

  /** A timer that starts again waits for its first delay again. */
  void forgetStopped() {
    leftMs.keySet().removeIf(timer -> !events.read(timer::isRunning));
  }

  void clear() {
    events.run(() -> timers.forEach(RepeatTimer::stop));
    timers.clear();
    leftMs.clear();
  }
}
