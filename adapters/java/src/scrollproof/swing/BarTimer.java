package scrollproof.swing;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.JScrollBar;
import javax.swing.Timer;
import scrollproof.desktop.Desktop;
import scrollproof.desktop.RepeatTimer;
import scrollproof.objects.Reflection;

/** The timer with which one `JScrollBar` repeats. */
record BarTimer(Timer timer, int firstDelayMs, int delayMs) implements RepeatTimer {
  static JScrollBar joinClock(JScrollBar bar, Desktop desktop) {
    Timer timer = (Timer) Reflection.get(bar.getUI(), "scrollTimer");
    desktop.clock().adopt(new BarTimer(timer, timer.getInitialDelay(), timer.getDelay()));
    timer.setInitialDelay(NEVER_MS);
    timer.setDelay(NEVER_MS);
    return bar;
  }

  @Override
  public boolean isRunning() {
    return timer.isRunning();
  }

  @Override
  public void fire() {
    for (ActionListener listener : timer.getActionListeners()) {
      listener.actionPerformed(new ActionEvent(timer, 0, timer.getActionCommand()));
    }
  }

  @Override
  public void stop() {
    timer.stop();
  }
}
