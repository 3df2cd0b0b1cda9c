package scrollproof.desktop;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Robot;
import java.awt.Toolkit;
import java.util.function.Supplier;
import scrollproof.protocol.Request;
import scrollproof.protocol.Unsupported;

/** A window, input and time: what the AWT and Swing subjects share. */
public final class Desktop {
  private static final int FRAME_MS = 50;

  private final EventThread events;
  private final Stage stage;
  private final Hands hands;
  private final RepeatClock clock;

  public Desktop(Supplier<Frame> makeFrame) {
    Robot robot = makeRobot();
    events = new EventThread(robot);
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(events);
    stage = new Stage(events, makeFrame);
    hands = new Hands(robot);
    clock = new RepeatClock(events);
    if (X11.isInUse()) {
      X11.disableDoubleClicks();
    }
  }

  private static Robot makeRobot() {
    try {
      return new Robot();
    } catch (AWTException refused) {
      throw new IllegalStateException("this display takes no generated input", refused);
    }
  }

  public static String javaVersion() {
    return System.getProperty("java.version");
  }

  public EventThread events() {
    return events;
  }

  public Stage stage() {
    return stage;
  }

  public RepeatClock clock() {
    return clock;
  }

  public boolean isHolding(String button) {
    return hands.isHolding(button);
  }

  public void reset() {
    hands.releaseAll();
    hands.move(stage.toDisplay(-1, -1));
    try {
      clock.clear();
    } finally {
      stage.clear();
    }
  }

  /** Plays an input request. Keys go to `keyTaker`, if there is one and nothing has the focus. */
  public void play(Request request, Component keyTaker) {
    switch (request.op()) {
      case "move" -> hands.move(stage.toDisplay(request.whole("x"), request.whole("y")));
      case "press" -> hands.press(request.text("button"));
      case "release" -> hands.release(request.text("button"));
      case "wheel" -> hands.wheel(request.whole("notches"), request.flag("shift"));
      case "key" -> type(request.text("key"), keyTaker);
      case "tick" -> clock.advance(request.whole("frames") * FRAME_MS);
      default -> throw new Unsupported("the adapter has no op " + request.op());
    }
    events.settle();
    clock.forgetStopped();
  }

  /** One notch toward the end, at a point of the stage. */
  public void turnWheelAt(int x, int y) {
    hands.move(stage.toDisplay(x, y));
    hands.wheel(1, false);
    events.settle();
  }

  private void type(String key, Component keyTaker) {
    if (keyTaker != null) {
      stage.offerFocus(keyTaker);
    }
    hands.type(key);
  }
}
