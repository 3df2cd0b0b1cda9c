package scrollproof.desktop;

/** A library's timer that repeats a held button, changed so that it never fires by itself. */
public interface RepeatTimer {
  /** A delay that no run reaches. */
  int NEVER_MS = Integer.MAX_VALUE / 2;

  /** The library's own delay before the first repeat. */
  int firstDelayMs();

  /** The library's own delay between repeats. */
  int delayMs();

  boolean isRunning();

  /** Does what the timer does when its time has come. */
  void fire();

  void stop();
}
